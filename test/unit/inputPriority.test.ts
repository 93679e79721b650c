import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createInputPriority } from '#electron/station/sync/inputPriority';

const first = (yieldToInput: Promise<void>, other: Promise<unknown>) =>
  Promise.race([yieldToInput.then(() => 'the work'), other.then(() => 'the other')]);

test('long work pauses after a key', async () => {
  const { noteInput, yieldToInput } = createInputPriority(() => 0);
  noteInput();
  const shortWait = sleep(10);
  expect(await first(yieldToInput(), shortWait)).toBe('the other');
});

test('long work goes on at once when the last key was a while ago', async () => {
  let now = 0;
  const { noteInput, yieldToInput } = createInputPriority(() => now);
  noteInput();
  now = 1_000;
  expect(await first(yieldToInput(), nextTurn())).toBe('the work');
});

test('a stuck key does not stop long work', async ({ onTestFinished }) => {
  const { noteInput, yieldToInput } = createInputPriority(() => performance.now());
  const stuckKey = setInterval(noteInput, 1);
  onTestFinished(() => clearInterval(stuckKey));
  noteInput();
  await expect(yieldToInput()).resolves.toBeUndefined();
});
