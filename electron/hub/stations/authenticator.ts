import { LRUCache } from 'lru-cache';
import type { StationIdentity } from '#shared/protocol/roles';
import { second } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import type { Authenticate } from '../http/server';
import { stationWithToken } from './stationStore';

/**
 * Caches each token's station for a second, since hundreds of stations answer each change with a request.
 * A revocation holds at once in this process, and within that second in any other.
 */
export function createAuthenticator(database: HubDatabase): {
  authenticate: Authenticate;
  forget(): void;
} {
  const known = new LRUCache<string, StationIdentity>({ max: 2_000, ttl: second });
  let generation = 0;
  return {
    async authenticate(token) {
      const remembered = known.get(token);
      if (remembered) return remembered;
      const generationAtRead = generation;
      const station = await stationWithToken(database.reader, token);
      if (generation === generationAtRead) known.set(token, station);
      return station;
    },
    forget() {
      generation++;
      known.clear();
    },
  };
}
