import { LRUCache } from 'lru-cache';
import type { HubAddress } from '#shared/protocol/joining';
import { minute } from '#shared/time/clock';
import { tagOf } from './announcement';
import type { Peers } from './peers';

/** Addresses at which an event's hubs and standbys are said to be. Anyone may have said so. */
export interface Suggestions {
  /** Those heard lately. It asks the network again now and then, and does not wait for the answer. */
  current(eventId: string): HubAddress[];
  add(address: HubAddress): void;
}

export function createSuggestions({
  browse,
  timings,
}: Pick<Peers, 'browse' | 'timings'>): Suggestions {
  const heard = new LRUCache<string, HubAddress>({ max: 32, ttl: minute });
  const add = ({ url, pin }: HubAddress): void => void heard.set(`${url} ${pin}`, { url, pin });
  let nextSearchAt = 0;

  async function search(tag: string): Promise<void> {
    nextSearchAt = Infinity;
    // Where multicast is not to be had, the known addresses are all there is.
    const found = await browse().catch(() => []);
    found.filter((announced) => announced.tag === tag).forEach(add);
    nextSearchAt = performance.now() + 3 * timings.heartbeatMs;
  }

  return {
    add,
    current(eventId) {
      if (performance.now() >= nextSearchAt) void search(tagOf(eventId));
      return [...heard.values()];
    },
  };
}
