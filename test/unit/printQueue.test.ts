import { expect, onTestFinished, test } from 'vitest';
import { untranslated } from '#shared/messages/untranslated';
import { defaultSettings } from '#shared/settings/settings';
import { openStationDatabase } from '#electron/database/stationDatabase';
import {
  createPrintQueue,
  type Printer,
  type PrintState,
} from '#electron/station/printing/printQueue';
import { createSavedJobs } from '#electron/station/printing/savedJobs';
import { scratchFolder } from '../support/scratch';

/** Each call of the returned function is another start of the app, on the same disk. */
function station() {
  const db = openStationDatabase(`${scratchFolder()}/station.db`);
  onTestFinished(() => db.close());
  return (printer: Partial<Printer> = {}) => {
    const seen = { printed: [] as string[], state: undefined as PrintState | undefined };
    const queue = createPrintQueue({
      printer: {
        trouble: async () => null,
        print: async ({ name }, onSending) => void (onSending(), seen.printed.push(name)),
        ...printer,
      },
      saved: createSavedJobs(db, () => defaultSettings),
      announce: (state) => (seen.state = state),
      log: () => undefined,
      checkEveryMs: 10,
    });
    onTestFinished(queue.stop);
    const add = (...names: string[]) => names.forEach((name) => queue.add(name, { name }, name));
    return { ...queue, seen, add };
  };
}

test('a job that fails holds up no other, is shown, and waits to be retried, after a restart too', async () => {
  const start = station();
  const first = start({
    print: async ({ name }) =>
      name === 'Ada' ? Promise.reject(new Error('Paper jam.')) : undefined,
  });
  first.add('Ada', 'Bo');
  await expect
    .poll(() => first.seen.state!.jobs)
    .toMatchObject([{ title: 'Ada', failure: 'Paper jam.' }]);
  first.stop();

  const { seen, add, retryFailed } = start();
  add('Cy');
  await expect.poll(() => seen.printed).toEqual(['Cy']);
  retryFailed();
  await expect.poll(() => [seen.printed, seen.state!.jobs]).toEqual([['Cy', 'Ada'], []]);
});

test('after a crash, waiting jobs print, and the one that was being sent is asked about', async () => {
  const start = station();
  let isSending = false;
  const first = start({
    print: (_document, onSending) => new Promise(() => (onSending(), (isSending = true))),
  });
  first.add('Ada', 'Bo');
  await expect.poll(() => isSending).toBe(true);
  first.stop();

  const { seen } = start();
  await expect
    .poll(() => seen.state!.jobs)
    .toMatchObject([{ title: 'Ada', failure: expect.stringContaining('may have printed') }]);
  expect(seen.printed).toEqual(['Bo']);
});

test('jobs wait while the printer is in trouble, and one that is dropped meanwhile is gone for good', async () => {
  const start = station();
  const first = start({ trouble: async () => untranslated('Out of labels.') });
  first.add('Ada', 'Bo');
  await expect.poll(() => first.seen.state).toMatchObject({ latestFailed: true, jobs: [{}, {}] });
  first.dropFor('Ada');
  first.stop();

  const { seen } = start();
  await expect.poll(() => seen.state!.jobs).toEqual([]);
  expect([first.seen.printed, seen.printed]).toEqual([[], ['Bo']]);
});
