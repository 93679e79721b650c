import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createInputPriority } from '#electron/station/sync/inputPriority';

const first = (giveWay: Promise<void>, other: Promise<unknown>) =>
  Promise.race([giveWay.then(() => 'the work'), other.then(() => 'the other')]);

test('long work pauses after a key', async () => {
  const { noteInput, giveWay } = createInputPriority(() => 0);
  noteInput();
  const shortWait = sleep(10);
  expect(await first(giveWay(), shortWait)).toBe('the other');
});

test('long work goes on at once when the last key was a while ago', async () => {
  let now = 0;
  const { noteInput, giveWay } = createInputPriority(() => now);
  noteInput();
  now = 1_000;
  expect(await first(giveWay(), nextTurn())).toBe('the work');
});

test('a stuck key does not stop long work', async ({ onTestFinished }) => {
  const { noteInput, giveWay } = createInputPriority(() => performance.now());
  const stuckKey = setInterval(noteInput, 1);
  onTestFinished(() => clearInterval(stuckKey));
  noteInput();
  await expect(giveWay()).resolves.toBeUndefined();
});
