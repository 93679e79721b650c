import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { second } from '#shared/time/clock';
import { openStationFolder } from '#electron/station/library/stationFolder';
import { createPurger } from '#electron/station/storage/purge';
import { scratchFolder } from '../support/scratch';

afterEach(() => void vi.useRealTimers());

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
