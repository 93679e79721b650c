import { message } from '#shared/messages/message';
import type { HostedHub, HubCommand, HubNotice } from '#shared/protocol/hostedHub';
import { FoyerError } from '#shared/protocol/problem';

export type Ask = <C extends HubCommand>(
  command: C,
  ...argument: Parameters<HostedHub[C]>
) => ReturnType<HostedHub[C]>;

/** Runs a desk's hub or standby: in a utility process in the app, and in the caller's process elsewhere. */
export interface HubProcess {
  ask: Ask;
  exited: Promise<unknown>;
  end(): Promise<void>;
}

/** Starts a `HubProcess` on the desk's folder. */
export type SpawnHub = (onNotice: (notice: HubNotice) => void) => HubProcess;

export const hubStopped = (): FoyerError =>
  new FoyerError('unreachable', message('problem.hub.restarting'));

/** Runs one command in a process that then ends. Nothing else may be running on the folder. */
export async function runOnce(spawn: SpawnHub, work: (ask: Ask) => Promise<void>): Promise<void> {
  const child = spawn(() => undefined);
  await work(child.ask).finally(child.end);
}
