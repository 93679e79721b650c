import { message } from '#shared/messages/message';
import type { HostedHub, HubCommand, HubNotice } from '#shared/protocol/hostedHub';
import { FoyerError } from '#shared/protocol/problem';
import { minute } from '#shared/time/clock';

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

/** Reads a user's file in a process of its own, which is ended if that takes too long. */
export function readApart<T>(spawn: SpawnHub, read: (ask: Ask) => Promise<T>): Promise<T> {
  const child = spawn(() => undefined);
  let deadline: NodeJS.Timeout;
  return new Promise<T>((resolve, reject) => {
    const tooSlow = new FoyerError('unusable-file', message('problem.file.tooSlow'));
    deadline = setTimeout(() => reject(tooSlow), 2 * minute);
    read(child.ask).then(resolve, reject);
  }).finally(() => {
    clearTimeout(deadline);
    return child.end();
  });
}
