import { randomUUID } from 'node:crypto';
import { addressesOf, statusesAt, type Peers } from '#electron/network/peers';
import type { Suggestions } from '#electron/network/suggestions';
import { isPostgres } from '../database/isPostgres';
import type { HubDatabase } from '../database/hubDatabase';
import { readRoster } from '../failover/roster/rosterStore';
import { readLog } from '../storage/recordReads';

/** Looks for a second hub with this one's key, as when a host's folder is started on another laptop. */
export interface CopyWatch {
  /** Tells this run of the hub from any other, in its status. */
  instance: string;
  /** The address of a copy that hosts right now. */
  find(own: { pin: string; port: number }, signal: AbortSignal): Promise<string | undefined>;
}

export async function openCopyWatch(
  { reader }: HubDatabase,
  peers: Peers,
  suggestions: Suggestions,
): Promise<CopyWatch> {
  const instance = randomUUID();
  // A copy knows where the original listened, which finds it also where multicast is blocked.
  const { urls } = (await readRoster(reader)).host;

  return {
    instance,
    async find({ pin, port }, signal) {
      // Several processes may rightly serve one database there.
      if (isPostgres(reader)) return undefined;
      const announced = suggestions.current((await readLog(reader)).event_id);
      const addresses = [...addressesOf([{ pin, urls }]), ...announced].filter(
        (address) => address.pin === pin,
      );
      // The query tells the other where this one listens, so that both find out.
      const answers = await statusesAt(peers, addresses, { signal, query: { pin, port } });
      const copy = answers.find(
        ({ status }) => status.state === 'hosting' && status.instance !== instance,
      );
      return copy && new URL(copy.url).host;
    },
  };
}
