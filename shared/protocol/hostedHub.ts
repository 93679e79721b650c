import type { DemoNetwork, Sharing } from '../screens/appState';
import type { Problem } from './problem';

/** What a hosting desk asks of the process that runs its hub. */
export interface HostedHub {
  /** Answers with how the desk's own station is to reach the hub. */
  start(options: { demo: boolean }): Promise<{ url: string; token: string }>;
  /** Listens on the network as well, with TLS, or stops doing so. */
  share(endpoint: { host: string; port: number } | null): Promise<Sharing | null>;
  backUp(file: string): Promise<void>;
  /** Needs no running hub, so it also works when the database is too damaged to open. */
  restore(file: string): Promise<void>;
  setDemoNetwork(network: DemoNetwork): Promise<void>;
  stop(): Promise<void>;
}

export type HubCommand = keyof HostedHub;

export interface MessageToHub {
  id: number;
  command: HubCommand;
  argument: unknown;
}

export type MessageFromHub =
  | { id: number; value: unknown }
  | { id: number; problem: Problem }
  | { log: string }
  | { demoNetwork: DemoNetwork };
