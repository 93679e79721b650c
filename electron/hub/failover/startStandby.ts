import { message } from '#shared/messages/message';
import type { StandbyStart } from '#shared/protocol/hostedHub';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { HubAccess } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { roles } from '#shared/protocol/roles';
import type { Clock } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import { openSqliteHubDatabase } from '../database/sqliteHubDatabase';
import { reachableUrls } from '#electron/network/networkAddresses';
import type { Peers } from '#electron/network/peers';
import { pinOf } from '#electron/network/signatures';
import { startTombstoneJob } from '../backups/tombstones';
import { startAnnouncing } from '../sharing/announcing';
import { readState } from '../storage/hubState';
import { readRoster } from './roster/rosterStore';
import { statusRoute } from './takeover/takeoverRoutes';
import { readHostingStatus } from './roster/takeoverStore';
import { listen, onAnyPort } from '../http/listener';
import { route } from '../http/route';
import { createServer } from '../http/server';
import { ownCertificate } from '../stations/certificate';
import { stationWithToken, unnamedHub } from '../stations/stationStore';
import { createWriteQueue } from '../storage/writeQueue';
import { startFollowing } from './standby/follower';
import { storeCopyPage } from './standby/standbyCopy';
import { openStandIn } from './standIn/standIn';
import { startStandInDuty } from './standIn/standInDuty';

export interface RunningStandby {
  port: number;
  pin: string;
  follow(home: HubAccess): void;
  /** Stops, after a last catch-up if the hub answers. Throws if the hub has dismissed this standby. */
  finish(): Promise<void>;
  stop(): Promise<void>;
}

export interface StandbyOptions extends StandbyStart {
  peers: Pick<Peers, 'send' | 'timings'>;
  onCurrent(): void;
  onDismissed(): void;
  clock: Clock;
  log: Log;
}

/** Keeps a copy of the hub, and stands in for it while it is gone. */
export async function startStandby(
  folder: EventFolder,
  options: StandbyOptions,
): Promise<RunningStandby> {
  const { id, peers, endpoint, log } = options;
  let { home } = options;
  const http: HubHttp = (request) => peers.send(home, request);
  const database = await openSqliteHubDatabase(folder.standbyFile);
  const certificate = await ownCertificate(database);
  const pin = pinOf(certificate);
  const stopTombstoneJob = startTombstoneJob(database, undefined, log);

  let clockOffset = (await readState(database.reader, 'copyProgress'))?.clockOffset ?? 0;
  const clock = (): number => options.clock() + clockOffset;

  /** Part of a copy would tell the doors that valid tickets are unknown, so it never stands in. */
  const hasCopy = async (): Promise<boolean> =>
    ((await readState(database.reader, 'copyProgress'))?.completeUpTo ?? 0) > 0;

  const routes = [
    statusRoute(async () => ({
      ...(await readHostingStatus(database.reader)),
      state: duty.current() || (await hasCopy()) ? duty.state() : 'following',
    })),
    route('POST', '/stand-in', {
      summary: 'Says that a station has lost the hub too.',
      roles: roles.filter((role) => role !== 'door'),
      status: 204,
      async handle({ context }) {
        const isAble = duty.current() !== undefined || (await hasCopy());
        if (context.caller.id === id || !isAble || !(await duty.standIn())) throw notStandingIn();
      },
    }),
  ];
  const duty = await startStandInDuty({
    folder,
    peers,
    home: () => home,
    async open() {
      const { standbys } = await readRoster(database.reader);
      const name = standbys.find((standby) => standby.id === id)?.name ?? unnamedHub;
      return openStandIn(folder.standInFile, { name, routes, clock, log });
    },
    log,
  });

  const app = await createServer(routes, {
    authenticate: (token) => stationWithToken(database.reader, token),
    noteContact: () => undefined,
    write: createWriteQueue(database),
    noRoute: notStandingIn(),
    clock,
    log,
  });
  const listener = await onAnyPort(
    (where) =>
      listen(
        (request, response) => (duty.current()?.serve ?? app.routing)(request, response),
        where,
      ),
    { ...endpoint, certificate },
  );
  const { port } = listener;
  const stopAnnouncing = startAnnouncing(
    { database, clock, log },
    { host: endpoint.host, port, pin },
  );

  const follower = startFollowing({
    ...options,
    database,
    http,
    self: () => ({ id, pin, urls: reachableUrls(endpoint.host, port) }),
    store(page, askedAt) {
      // The hub read its clock between the request and the answer. The offset is changed only if it lies
      // outside that span, or a delayed page would set the time back.
      const hubTime = Date.parse(page.hubTime);
      const [least, most] = [hubTime - options.clock(), hubTime - askedAt];
      if (clockOffset < least || clockOffset > most) clockOffset = least;
      return duty.runExclusively(async () => {
        await duty.current()?.merge(page);
        return database.write((db) => storeCopyPage(db, page, clockOffset));
      });
    },
    timings: peers.timings,
  });

  async function stop(): Promise<void> {
    await Promise.all([listener.close(0), follower.stop(), stopAnnouncing()]);
    await Promise.all([duty.stop(), stopTombstoneJob(), app.close()]);
    await database.close();
  }

  return {
    port,
    pin,
    follow(access) {
      home = access;
      follower.retryNow();
    },
    finish: () => follower.finish().finally(stop),
    stop,
  };
}

function notStandingIn(): FoyerError {
  return new FoyerError('unreachable', message('problem.standby.notStandingIn'));
}
