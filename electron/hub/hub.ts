import type { HubAccess } from '#shared/protocol/joining';
import type { HostingStatus } from '#shared/protocol/takeover';
import type { Peers } from '#electron/network/peers';
import { pinOf } from '#electron/network/signatures';
import { createSuggestions } from '#electron/network/suggestions';
import { startHealthWatch } from './health/hubHealth';
import { startHubCore } from './hubCore';
import { copyRoute, standbyRoutes } from './failover/standby/standbyRoutes';
import { statusRoute, takeoverRoutes } from './failover/takeover/takeoverRoutes';
import { readHostingStatus } from './failover/roster/takeoverStore';
import { startTakeoverWatch } from './failover/takeover/takeoverWatch';
import { listen, type Endpoint, type Listener } from './http/listener';
import { addPhonePage } from './http/phonePage';
import type { Route } from './http/route';
import { createServer } from './http/server';
import { withServiceRoutes } from './http/serviceRoutes';
import { groupRoutes } from './imports/groups/groupRoutes';
import { importRoutes } from './imports/importRoutes';
import { mailRoutes } from './mail/mailRoutes';
import { restaurantRoutes } from './restaurants/restaurantRoutes';
import { startRestaurantUpdater } from './restaurants/restaurantUpdater';
import { settingsRoutes } from './api/settingsRoutes';
import { ensureEventDetails } from './settings/settingsStore';
import { sourceRoutes } from './sources/sourceRoutes';
import { startSourceSync, type SourcePace } from './sources/sourceSync';
import { stationRoutes } from './stations/stationRoutes';
import type { HubParts } from './storage/hubParts';
import { readState } from './storage/hubState';
import { readLog, requireHosting, type LogRow } from './storage/recordReads';
import { companySource } from './transport/companyStore';
import { startRideDispatcher } from './transport/rideDispatcher';
import { createTransportAuditService } from './transport/transportAuditService';
import { createTransportCompanyFactory } from './transport/transportCompanyFactory';
import { transportRoutes } from './transport/transportRoutes';
import { createTransportScheduler } from './transport/transportScheduler';

export interface HubOptions extends HubParts {
  /** A file for a second copy of the revocations and erasures. */
  tombstoneFile?: string;
  /** How many milliseconds a transport company has to answer. */
  companyTimeoutMs?: number;
  /** Overrides how often shops are asked. */
  sourcePace?: Partial<SourcePace>;
  /** The way to its standbys and to former hosts. */
  peers: Peers;
  /** Called when another computer has taken over, and again with `access` when that has collected everything. */
  onSuperseded?(access?: HubAccess): void;
}

export interface Hub {
  /** A hub may listen in several places, such as plainly on loopback and with TLS on the network. */
  listen(endpoint: Endpoint): Promise<Listener>;
  /** Answers the requests under way, then stops. The caller closes the database. */
  close(): Promise<void>;
}

/** Lets routes answer only while `check` does not throw. */
function guarded(routes: Route[], check: () => void): Route[] {
  return routes.map((each) => ({
    ...each,
    async handle(request: never) {
      check();
      return each.handle(request);
    },
  })) as Route[];
}

export async function createHub(options: HubOptions): Promise<Hub> {
  await ensureEventDetails(options.database);
  const suggestions = createSuggestions(options.peers);
  let secure: { pin: string; port: number } | undefined;
  const health = await startHealthWatch({
    ...options,
    suggestions,
    listener: () => secure,
    onChange: () => feed.interrupt(),
  });
  const parts = { ...options, ...health.parts, suggestions };
  const { database, clock, log } = parts;
  const { reader } = database;
  const core = startHubCore({ ...parts, health });
  const { write, feed } = core;

  let state: LogRow['state'] = 'hosting';
  async function noteState(): Promise<void> {
    const [before, now] = [state, (await readLog(reader)).state];
    state = now;
    if (now !== before && now !== 'hosting')
      options.onSuperseded?.(await readState(reader, 'successor'));
  }
  await noteState();
  const watch = startTakeoverWatch({ ...parts, port: () => secure?.port, onRound: noteState });

  const transportCompanyFactory = createTransportCompanyFactory(
    companySource(reader),
    options.companyTimeoutMs,
  );
  const transportScheduler = createTransportScheduler(
    transportCompanyFactory,
    createTransportAuditService(write),
  );
  const stopDispatching = startRideDispatcher(core, transportScheduler);
  const restaurants = startRestaurantUpdater(core);

  const sources = startSourceSync(core, options.sourcePace);

  const eventRoutes = [
    ...core.routes,
    ...settingsRoutes(reader, write),
    ...stationRoutes(core),
    ...standbyRoutes(database),
    ...importRoutes(database, log),
    ...groupRoutes(database),
    ...sourceRoutes(sources, core),
    ...mailRoutes(core),
    ...transportRoutes(core, transportCompanyFactory),
    ...restaurantRoutes(restaurants),
    ...health.routes,
  ];
  const readStatus = async (): Promise<HostingStatus> => ({
    ...(await readHostingStatus(reader)),
    instance: health.instance,
  });
  const routes = [
    ...guarded(eventRoutes, () => requireHosting({ state })),
    ...guarded(
      [copyRoute(reader, core), statusRoute(readStatus, suggestions.add)],
      health.requireWritable,
    ),
    ...takeoverRoutes(database, { clock, onChange: noteState }),
  ];
  const app = await createServer(
    withServiceRoutes(routes, reader, health.requireWritable),
    core,
    addPhonePage,
  );

  const listeners: Listener[] = [];
  return {
    async listen(endpoint) {
      const listener = await listen(app.routing, endpoint);
      listeners.push(listener);
      if (endpoint.certificate && !endpoint.isForPhones)
        secure = { pin: pinOf(endpoint.certificate), port: listener.port };
      return listener;
    },

    async close() {
      const closing = listeners.map((listener) => listener.close());
      feed.stop();
      // The sources stop together with the listeners, since a request may be waiting for a shop.
      await Promise.all([...closing, sources.stop(), health.stop()]);
      await Promise.all([core.stop(), watch.stop(), stopDispatching(), restaurants.stop()]);
      await app.close();
    },
  };
}
