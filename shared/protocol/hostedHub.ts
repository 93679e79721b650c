import type { DemoNetwork, Sharing } from '../screens/appState';
import type { EventDetails } from '../settings/eventDetails';
import type { Calendar } from '../settings/programme';
import type { SetUp } from '../settings/setUp';
import type { HubAccess } from './joining';
import type { Problem } from './problem';

/** What a desk tells the standby that it runs. */
export interface StandbyStart {
  id: string;
  home: HubAccess;
  endpoint: { host: string; port: number };
}

export interface BackupFacts {
  eventId: string;
  /** The port on which its hub let other stations in. Null if it did not. */
  sharedPort: number | null;
}

/** What a desk asks of the process that runs its hub, or its standby. */
export interface HostedHub {
  /** Answers with how the desk's own station is to reach the hub. */
  start(options: { demo: boolean }): Promise<{ url: string; token: string }>;
  /** Listens on the network as well, with TLS, or stops doing so. */
  share(endpoint: { host: string; port: number } | null): Promise<Sharing | null>;
  backUp(file: string): Promise<void>;
  /** Needs no running hub, so it also works when the database is too damaged to open. */
  restore(file: string): Promise<void>;
  setDemoNetwork(network: DemoNetwork): Promise<void>;
  /** Answers with the port on which it listens. */
  startStandby(options: StandbyStart): Promise<number>;
  /** Tells a standby where its hub now is. */
  follow(home: HubAccess): Promise<void>;

  // These read a user's file, which may take any time, and so run in a process of their own.

  readCalendar(options: { file: string; timeZone: string }): Promise<Calendar>;
  inspectBackup(file: string): Promise<BackupFacts>;
  readSetUpFile(file: string): Promise<SetUp>;
  /** The set-up of the event in the folder. */
  readSetUp(): Promise<SetUp>;

  // These stop whatever is running, and change what the folder holds.

  /** Makes a hub in an empty folder, with an earlier event's set-up. */
  applySetUp(options: { setUp: SetUp; event: EventDetails }): Promise<void>;
  /** Makes a hub of the standby's copy, or makes a superseded hub the host again. */
  takeOver(options: { home: HubAccess | null; epoch: number }): Promise<void>;
  /** Makes a hub of the station's own copy. */
  hostFromCopy(): Promise<void>;
  /** Backs up the hub and removes it, for the desk to go on as a station. */
  stepDown(options: { asStandby: boolean }): Promise<void>;
  stop(): Promise<void>;
}

export type HubCommand = keyof HostedHub;

export interface MessageToHub {
  id: number;
  command: HubCommand;
  argument: unknown;
}

/** What the hub's or standby's process tells its desk without being asked. */
export type HubNotice =
  | { demoNetwork: DemoNetwork }
  /** The standby has caught up with its hub. */
  | { isCurrent: true }
  /** The hub no longer trusts the standby. */
  | { isDismissed: true }
  /** Another computer has taken over. With `access`, that has collected all that this hub knew. */
  | { isSuperseded: true; access?: HubAccess };

export type MessageFromHub =
  | { id: number; value: unknown }
  | { id: number; problem: Problem }
  | { log: string }
  | { notice: HubNotice };
