import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import type { Log } from '#shared/protocol/log';
import type { Clock } from '#shared/time/clock';
import type { HubDatabase } from '#electron/database/hubDatabase';
import { attendeeRoutes } from './attendees/attendeeRoutes';
import { checkInRoutes } from './attendees/checkInRoutes';
import { startTombstoneJob } from './backups/tombstones';
import { createChangeFeed } from './feed/changeFeed';
import { feedRoutes } from './feed/feedRoutes';
import { gameRoutes } from './game/gameRoutes';
import { badgeLookupLimit } from './game/playerName';
import { startNamingPlayers } from './game/unnamedPlayers';
import { listen, type Endpoint, type Listener } from './http/listener';
import { createServer } from './http/server';
import { withServiceRoutes } from './http/serviceRoutes';
import { importRoutes } from './imports/importRoutes';
import { operationRoutes } from './operations/operationRoutes';
import { restaurantRoutes } from './restaurants/restaurantRoutes';
import { startRestaurantUpdater } from './restaurants/restaurantUpdater';
import { settingsRoutes } from './settings/settingsRoutes';
import { ensureEventDetails } from './settings/settingsStore';
import { createAuthenticator } from './stations/authenticator';
import { createPresence } from './stations/presence';
import { stationRoutes } from './stations/stationRoutes';
import { createWriteQueue } from './storage/writeQueue';
import { companySource } from './transport/companyStore';
import { startRideDispatcher } from './transport/rideDispatcher';
import { createTransportAuditService } from './transport/transportAuditService';
import { createTransportCompanyFactory } from './transport/transportCompanyFactory';
import { transportRoutes } from './transport/transportRoutes';
import { createTransportScheduler } from './transport/transportScheduler';

export interface HubOptions {
  database: HubDatabase;
  clock: Clock;
  log: Log;
  /** Where to keep the revocations and erasures a second time. */
  tombstoneFile?: string;
  /** How many milliseconds a transport company has to answer. */
  companyTimeoutMs?: number;
}

export interface Hub {
  /** A hub may listen in several places, such as plainly on loopback and with TLS on the network. */
  listen(endpoint: Endpoint): Promise<Listener>;
  /** Answers the requests under way, then stops. The database is its opener's to close. */
  close(): Promise<void>;
}

export async function createHub(options: HubOptions): Promise<Hub> {
  const { database, clock, log } = options;
  await ensureEventDetails(database);
  const { reader } = database;
  const write = createWriteQueue(database);
  const feed = createChangeFeed(database);
  const presence = createPresence(database, clock, log);
  const { authenticate, forget: forgetTokens } = createAuthenticator(database);

  const transportCompanyFactory = createTransportCompanyFactory(
    companySource(reader),
    options.companyTimeoutMs,
  );
  const transportScheduler = createTransportScheduler(
    transportCompanyFactory,
    createTransportAuditService(write),
  );
  const stopDispatching = startRideDispatcher({ database, write, transportScheduler, clock, log });
  const restaurants = startRestaurantUpdater({ database, write, clock, log });

  const badgeLookups = createAttemptLimiter(badgeLookupLimit, clock);
  const stopNaming = startNamingPlayers({ database, write, badgeLookups, log });
  const stopTombstoneJob = startTombstoneJob(database, options.tombstoneFile, log);

  const routes = [
    ...attendeeRoutes(reader, write),
    ...checkInRoutes(write),
    ...operationRoutes(write, { badgeLookups, forgetTokens }),
    ...feedRoutes(reader, feed, presence, clock),
    ...settingsRoutes(reader, write),
    ...stationRoutes(database, { write, presence, clock, forgetTokens }),
    ...importRoutes(database, log),
    ...gameRoutes(reader, badgeLookups),
    ...transportRoutes(reader, write, transportCompanyFactory, clock),
    ...restaurantRoutes(restaurants),
  ];
  const app = await createServer(withServiceRoutes(routes, reader), {
    authenticate,
    noteContact: presence.note,
    write,
    clock,
    log,
  });

  const listeners: Listener[] = [];
  return {
    async listen(endpoint) {
      const listener = await listen(app.routing, endpoint);
      listeners.push(listener);
      return listener;
    },

    async close() {
      const closing = listeners.map((listener) => listener.close());
      feed.stop();
      await Promise.all(closing);
      await Promise.all([
        presence.stop(),
        stopDispatching(),
        restaurants.stop(),
        stopNaming(),
        stopTombstoneJob(),
      ]);
      await app.close();
    },
  };
}
