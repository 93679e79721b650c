import { expect, test } from 'vitest';
import { createPrintQueue } from '#electron/station/printing/printQueue';

test('a job that fails holds up no other, is shown, and can be retried', async () => {
  const printed: unknown[] = [];
  let [jobs, jammed] = [[], true];
  const queue = createPrintQueue(
    async (document) => {
      if (jammed && document === 'Ada') throw new Error('Paper jam.');
      printed.push(document);
    },
    (latest) => (jobs = latest),
  );
  for (const name of ['Ada', 'Bo']) queue.add(name, name);
  expect(printed).toEqual([]);
  await expect.poll(() => jobs).toMatchObject([{ title: 'Ada', failure: 'Paper jam.' }]);
  jammed = false;
  queue.retryFailed();
  await expect.poll(() => [printed, jobs]).toEqual([['Bo', 'Ada'], []]);
});
