import { LRUCache } from 'lru-cache';
import type { HubAddress } from '#shared/protocol/joining';
import { minute } from '#shared/time/clock';
import { tagOf } from './announcement';
import type { Peers } from './peers';

/** Unverified addresses of an event's hubs and standbys. Anyone on the network can announce one. */
export interface Suggestions {
  /** The addresses seen in the last minute. Starts a new search in the background when one is due. */
  current(eventId: string): HubAddress[];
  add(address: HubAddress): void;
}

export function createSuggestions(peers: Pick<Peers, 'browse' | 'timings'>): Suggestions {
  const addresses = new LRUCache<string, HubAddress>({ max: 32, ttl: minute });
  const add = ({ url, pin }: HubAddress): void => void addresses.set(`${url} ${pin}`, { url, pin });
  let nextSearchAt = 0;

  async function search(tag: string): Promise<void> {
    nextSearchAt = Infinity;
    // Browsing fails on a network without multicast. Callers then use the addresses that they know.
    const found = await peers.browse().catch(() => []);
    found.filter((announced) => announced.tag === tag).forEach(add);
    nextSearchAt = performance.now() + 3 * peers.timings.heartbeatMs;
  }

  return {
    add,
    current(eventId) {
      if (performance.now() >= nextSearchAt) void search(tagOf(eventId));
      return [...addresses.values()];
    },
  };
}
