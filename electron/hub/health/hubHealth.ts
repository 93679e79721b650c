import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { instantSchema } from '#shared/protocol/fields';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { startJob } from '#electron/network/repeatingJob';
import type { Peers } from '#electron/network/peers';
import type { Suggestions } from '#electron/network/suggestions';
import type { HubDatabase } from '../database/hubDatabase';
import { readRoster } from '../failover/roster/rosterStore';
import type { FeedHealth } from '../feed/feedRoutes';
import { organiserOnly, route, type Route } from '../http/route';
import type { HubParts } from '../storage/hubParts';
import { openCopyWatch } from './copyWatch';
import { openHubTime } from './hubTime';
import { silentDoors } from './silentDoors';
import { watchWrites } from './writeWatch';

/** Watches for what would leave the doors apart while the hub seems to be well. */
export interface HealthWatch extends FeedHealth {
  /** The database and the clock that the rest of the hub must use. */
  parts: Pick<HubParts, 'database' | 'clock'>;
  instance: string;
  routes: Route[];
  stop(): Promise<unknown>;
}

interface HealthOptions extends HubParts {
  peers: Peers;
  suggestions: Suggestions;
  /** Where this hub listens with its own certificate, if it does. */
  listener(): { pin: string; port: number } | undefined;
  onChange(): void;
}

const megabyte = 2 ** 20;

/** A backup and a compaction each need the database's size again. */
async function freeMegabytesIfLow(database: HubDatabase): Promise<number | undefined> {
  const space = await database.space?.();
  if (!space || space.free >= 500 * megabyte + 3 * space.used) return undefined;
  return Math.floor(space.free / megabyte / 10) * 10;
}

export async function startHealthWatch(options: HealthOptions): Promise<HealthWatch> {
  const { peers, log } = options;
  const { heartbeatMs } = peers.timings;
  const writes = watchWrites(options.database);
  const { database } = writes;
  const time = await openHubTime(database, options.clock);
  const copies = await openCopyWatch(database, peers, options.suggestions);
  let health: HubHealth = {};
  let wasWritable = true;

  function update(findings: HubHealth): void {
    const before = health;
    health = JSON.parse(JSON.stringify({ ...health, ...findings }));
    if (!isDeepStrictEqual(before, health)) options.onChange();
  }

  async function review(): Promise<void> {
    const isWritable = await writes.review();
    if (isWritable !== wasWritable) {
      log(isWritable ? 'the database takes writes again' : 'the database takes no writes');
      options.onChange();
    }
    wasWritable = isWritable;
    const { host } = await readRoster(database.reader);
    update({
      clock: await time.review(host.id),
      silent: await silentDoors(database.reader, host.id, time.now()),
      freeMegabytes: await freeMegabytesIfLow(database),
    });
  }

  async function lookForCopy(signal: AbortSignal): Promise<void> {
    const listener = options.listener();
    const copyAt = listener && (await copies.find(listener, signal));
    if (copyAt && !health.copyAt) log(`another copy of this host is running at ${copyAt}`);
    update({ copyAt });
  }

  const jobs = [
    startJob({ name: "checking the hub's health", intervalMs: heartbeatMs, log }, review),
    startJob({ name: 'looking for a copy', intervalMs: 10 * heartbeatMs, log }, lookForCopy),
  ];

  return {
    parts: { database, clock: time.now },
    instance: copies.instance,
    report: () => health,
    noteClock: time.noteClock,
    requireWritable: writes.requireWritable,
    routes: [
      route('PUT', '/clock', {
        summary:
          "Says what time it is. The hub then keeps that time, whatever its computer's clock shows.",
        roles: organiserOnly,
        body: z.object({ now: instantSchema }),
        status: 204,
        handle: ({ body }) => time.choose(Date.parse(body.now)).then(review),
      }),
    ],
    stop: () => Promise.all(jobs.map((job) => job.stop())),
  };
}
