import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { second } from '#shared/time/clock';
import { openStationFolder } from '#electron/station/library/stationFolder';
import { createPurger, type SpawnPurge } from '#electron/station/storage/purge';
import { scratchFolder } from '../support/scratch';

afterEach(() => void vi.useRealTimers());

/** A station's store and purger, whose polls end as soon as the purger asks. */
function stationWith(spawnPurge: SpawnPurge) {
  const folder = openStationFolder(scratchFolder());
  onTestFinished(folder.close);
  const runs: Promise<void>[] = [];
  const logged: string[] = [];
  const poll = new AbortController();
  const purger = createPurger(folder.store, {
    spawn: spawnPurge,
    onQuiet: () => void runs.push(purger.runIfQuiet(poll.signal)),
    log: (event) => logged.push(event),
  });
  onTestFinished(purger.stop);
  return { state: folder.store.state, purger, runs, logged, poll };
}

test('a station rests after a slow purge, and then does the next', async () => {
  vi.useFakeTimers();
  const { state, purger } = stationWith(() => ({
    exited: new Promise((resolve) => setTimeout(resolve, 3 * second)).then(() =>
      state.remove('purgeDue'),
    ),
    kill: () => undefined,
  }));
  const isDueAfter = async (seconds: number) => {
    state.set('purgeDue', true);
    purger.request();
    await vi.advanceTimersByTimeAsync(seconds * second);
    return Boolean(state.get('purgeDue'));
  };
  expect([await isDueAfter(5), await isDueAfter(25), await isDueAfter(10)]).toEqual([
    false,
    true,
    false,
  ]);
});

/** A purge that takes the write lock and would never end. */
async function duringEndlessPurge() {
  const script = `const { DatabaseSync } = require('@photostructure/sqlite');
    globalThis.db = new DatabaseSync(process.argv[1]);
    db.exec("BEGIN IMMEDIATE; DELETE FROM state");
    console.log('locked');
    setInterval(() => {}, 1000);`;
  let locked;
  const station = stationWith((file) => {
    const child = spawn(process.execPath, ['-e', script, file]);
    onTestFinished(() => void child.kill());
    locked = once(child.stdout, 'data');
    return { exited: once(child, 'exit'), kill: () => void child.kill() };
  });
  station.state.set('purgeDue', true);
  station.purger.request();
  while (!locked) await sleep(20);
  await locked;
  return station;
}

test('a write ends a purge that has locked the database, and the purge stays due', async () => {
  const { state, runs, logged } = await duringEndlessPurge();
  expect(state.get('purgeDue')).toBe(true);
  state.set('restored', true);
  await runs[0];
  expect([state.get('restored'), state.get('purgeDue'), logged]).toEqual([true, true, []]);
});

test('a station that stops during a purge ends it, and purges before it closes', async () => {
  const { state, purger, runs, poll } = await duringEndlessPurge();
  poll.abort();
  await runs[0];
  purger.stop();
  expect(state.get('purgeDue')).toBeUndefined();
});
