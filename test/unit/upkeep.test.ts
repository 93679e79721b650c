import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { second } from '#shared/time/clock';
import { openSqliteHubDatabase } from '#electron/hub/database/sqliteHubDatabase';
import { eventFolder } from '#electron/database/eventFolder';
import { startBackgroundJob } from '#electron/hub/storage/backgroundJob';
import { openStationFolder } from '#electron/station/library/stationFolder';
import { createPurger } from '#electron/station/storage/purge';
import { scratchFolder } from '../support/scratch';

afterEach(() => void vi.useRealTimers());

test("a hub's slow job rests while the others run on, and stopping ends its rest", async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const database = await openSqliteHubDatabase(eventFolder(scratchFolder()).hubFile);
  onTestFinished(database.close);
  const runs = { resting: 0, eager: 0 };
  const stops = (['resting', 'eager'] as const).map((name) =>
    startBackgroundJob(
      { name, database, interval: 1, debounceMs: 1, rests: name === 'resting', log: console.error },
      async () => {
        runs[name]++;
        vi.advanceTimersByTime(10 * second);
      },
    ),
  );
  await vi.waitUntil(() => runs.eager > 20, { timeout: 30_000 });
  expect(runs.resting).toBe(1);
  await Promise.all(stops.map((stop) => stop()));
  expect(runs.resting).toBe(2);
});

test('a station rests after a slow purge, and then does the next', () => {
  vi.useFakeTimers();
  const folder = openStationFolder(scratchFolder());
  onTestFinished(folder.close);
  const { db, state } = folder.store;
  let purgedFor = 0;
  const { now } = performance;
  vi.spyOn(performance, 'now').mockImplementation(() => now() + purgedFor);
  const slowly = (sql: string) => {
    db.exec(sql);
    if (sql.includes('VACUUM')) purgedFor += 3 * second;
  };
  const purger = createPurger({ db: { ...db, exec: slowly }, state }, console.error);
  const isDueAfter = (ms: number) => {
    state.set('purgeDue', true);
    purger.request();
    vi.advanceTimersByTime(ms);
    return Boolean(state.get('purgeDue'));
  };
  expect([2, 20, 10].map((seconds) => isDueAfter(seconds * second))).toEqual([false, true, false]);
});
