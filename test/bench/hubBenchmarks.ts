import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fastify } from 'fastify';
import pg from 'pg';
import { durableJournal, openSqlite } from '#electron/database/sqlite';
import { createHubClient } from '#electron/network/hubClient';
import { everyoneAt } from '../support/everyoneAt';
import { createDatabase, startPostgres } from '../support/postgres';
import type { BenchEnvironment } from './environment';
import { ms, percentile, report, timed, times, until } from './measuring';

export async function manyStations({ eventOf, hubOn }: BenchEnvironment) {
  const hub = await hubOn(await eventOf(10_000));
  const desks = [];
  while (desks.length < 20) desks.push(await hub.station());
  const ids = desks[0].directory.everyone().map(({ id }) => id);
  let delays: number[] = [];
  let sentAt = 0;
  for (const desk of desks.slice(1)) {
    desk.recentRegistrationsService.addObserver({
      update: (changes) => changes.length > 0 && delays.push(performance.now() - sentAt),
    });
  }
  async function admitOneByOne(count: number, listeners: number) {
    delays = [];
    for (let done = 1; done <= count; done++) {
      sentAt = performance.now();
      desks[0].admit(ids.pop());
      await until(() => delays.length >= done * listeners);
      await sleep(100);
    }
    return percentile(delays, 0.95);
  }
  const withTwenty = await admitOneByOne(100, 19);
  report(
    'A check-in reaches another desk, 20 stations',
    `p95 ${ms(withTwenty)}`,
    'p95 within 100 ms',
    withTwenty <= 100,
  );
  await Promise.all(desks.slice(1).map((desk) => desk.close()));

  const stop = new AbortController();
  let failures = 0;
  const polling = [];
  for (let count = 0; count < 200; count++) {
    const http = hub.clientWith((await hub.enrol()).token);
    const poll = async () => {
      for (let after = desks[0].store.state.get('position').cursor; !stop.signal.aborted;) {
        const page = JSON.parse(
          String(
            await http({
              method: 'GET',
              path: '/changes',
              query: { after, wait: 15 },
              timeoutMs: 30_000,
              signal: AbortSignal.any([stop.signal]),
            }),
          ),
        );
        if (page.changes.length > 0) delays.push(performance.now() - sentAt);
        after = page.cursor;
      }
    };
    polling.push(poll().catch(() => stop.signal.aborted || failures++));
  }
  const withMany = await admitOneByOne(50, 200);
  report(
    '200 clients polling one hub',
    `p95 ${ms(withMany)} to reach each, ${failures} failed polls`,
    'all served',
    failures === 0,
  );
  stop.abort();
  await Promise.all(polling);

  const [desk] = desks;
  desk.goOffline();
  for (let count = 0; count < 2_500; count++) {
    desk.admit(ids.pop());
    await desk.attendees.post({ name: `Walk-in ${count}` });
  }
  const drain = await timed(
    () => (desk.goOnline(), until(() => desk.live.connection.waiting === 0)),
  );
  report('A station drains 5,000 waiting writes', ms(drain), 'under 5 s', drain < 5_000);
  await Promise.all([desk.close(), hub.stop()]);
}

/** The baseline: a Fastify route that durably commits one row, in a process of its own. */
export async function beBareRoute(place: string) {
  const create = 'CREATE TABLE check_ins (attendee TEXT)';
  let insert: (id: string) => unknown;
  if (place.startsWith('postgres:')) {
    const pool = new pg.Pool({ connectionString: place });
    await pool.query(create);
    insert = (id) => pool.query('INSERT INTO check_ins VALUES ($1)', [id]);
  } else {
    const db = openSqlite(place);
    db.exec(`${durableJournal}; ${create}`);
    insert = (id) => db.run('INSERT INTO check_ins VALUES (?)', id);
  }
  const app = fastify().post(
    '/api/v1/check-ins',
    async ({ body }) => (await insert(body.attendeeId), { checkIn: true }),
  );
  process.on('disconnect', () => process.exit()).send!(
    await app.listen({ host: '127.0.0.1', port: 0 }),
  );
}

const connections = 32;

async function checkInsPerSecond(http, ids: string[]) {
  const admitAll = (queue: string[]) =>
    Promise.all(
      Array.from({ length: connections }, async () => {
        for (let attendeeId; (attendeeId = queue.pop());) {
          const { checkIn } = JSON.parse(
            await http({ method: 'POST', path: '/check-ins', body: { attendeeId } }),
          );
          if (!checkIn) throw new Error('A check-in was not recorded.');
        }
      }),
    );
  await admitAll(ids.slice(0, 4_000));
  return (20_000 / (await timed(() => admitAll(ids.slice(4_000, 24_000))))) * 1_000;
}

export async function throughput({ fillEvent, newFolder, hubOn }: BenchEnvironment) {
  const postgres = await startPostgres();
  try {
    for (const name of ['SQLite', 'PostgreSQL']) {
      const [folder, isSqlite] = [newFolder(), name === 'SQLite'];
      const args = isSqlite ? [] : ['--database-url', await createDatabase(postgres.url)];
      await fillEvent(100_000, folder, ...args);
      const hub = await hubOn(folder, ...args);
      const ids = (await everyoneAt(hub)).map(({ id }) => id).sort();
      const ours = await checkInsPerSecond(hub.http, ids);
      await hub.stop();

      const bare = fork(process.argv[1]!, [
        'bare-route',
        isSqlite ? `${folder}/bare.db` : await createDatabase(postgres.url),
      ]);
      const [url] = await once(bare, 'message');
      const baseline = await checkInsPerSecond(
        createHubClient(() => ({ url, pin: null, token: null })).http,
        ids,
      );
      bare.kill();
      const figures = `${Math.round(ours)} against ${Math.round(baseline)} for a bare route: ${times(ours, baseline)}`;
      report(
        `Durable check-ins a second on ${name}, ${connections} connections`,
        figures,
        'at least 0.8×',
        ours >= 0.8 * baseline,
      );
    }
  } finally {
    await postgres.remove();
  }
}
