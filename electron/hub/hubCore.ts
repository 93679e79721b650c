import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { attendeeRoutes } from './api/attendeeRoutes';
import { checkInRoutes } from './api/checkInRoutes';
import { startTombstoneJob } from './backups/tombstones';
import { createChangeFeed, type ChangeFeed } from './feed/changeFeed';
import { feedRoutes, type FeedHealth } from './feed/feedRoutes';
import { gameRoutes } from './game/gameRoutes';
import { badgeLookupLimit } from './game/playerName';
import { startNamingPlayers } from './game/unnamedPlayers';
import type { Route } from './http/route';
import type { ServerParts } from './http/server';
import { operationRoutes } from './operations/operationRoutes';
import { createAuthenticator } from './stations/authenticator';
import { createPresence, type Presence } from './stations/presence';
import type { HubParts, WritingParts } from './storage/hubParts';
import { createWriteQueue } from './storage/writeQueue';

/** The part of a hub that check-in needs. A standby that stands in runs this much. */
export interface HubCore extends ServerParts, WritingParts {
  routes: Route[];
  feed: ChangeFeed;
  presence: Presence;
  forgetTokens(): void;
  /** Stop the `feed` first, so that no long poll is left waiting. */
  stop(): Promise<unknown>;
}

export function startHubCore(
  options: HubParts & { tombstoneFile?: string; standIn?: string; health?: FeedHealth },
): HubCore {
  const { database, clock, log, standIn, health } = options;
  const { reader } = database;
  const write = createWriteQueue(database);
  const feed = createChangeFeed(database);
  const presence = createPresence(options);
  const { authenticate, forget: forgetTokens } = createAuthenticator(database);
  const badgeLookups = createAttemptLimiter(badgeLookupLimit, clock);
  const naming = startNamingPlayers({ ...options, write }, badgeLookups);
  const stopTombstoneJob = startTombstoneJob(database, options.tombstoneFile, log);

  return {
    ...{ database, write, feed, presence, authenticate, forgetTokens, clock, log },
    noteContact: presence.note,
    routes: [
      ...attendeeRoutes(reader, write),
      ...checkInRoutes(write),
      ...operationRoutes(write, {
        reader,
        badgeLookups,
        forgetTokens,
        isStandIn: standIn !== undefined,
      }),
      ...feedRoutes(reader, feed, { presence, clock, standIn, health }),
      ...gameRoutes(reader, badgeLookups),
    ],
    stop: () => Promise.all([presence.stop(), naming.stop(), stopTombstoneJob()]),
  };
}
