import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startJob } from '#electron/network/repeatingJob';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const takes = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** A job that notes when each run starts. */
function jobWith(options, work: (signal: AbortSignal) => unknown = () => undefined) {
  const [starts, logged] = [[] as number[], [] as string[]];
  const zero = performance.now();
  const job = startJob(
    { name: 'work', intervalMs: 1_000, log: (line) => logged.push(line), ...options },
    async (signal) => {
      starts.push(performance.now() - zero);
      await work(signal);
    },
  );
  onTestFinished(() => void job.stop());
  return { ...job, starts, logged };
}

test('it goes on after failures, and logs the first of each row', async () => {
  const outcomes = ['fails', 'fails', 'works', 'fails'];
  const { starts, logged } = jobWith({}, () => {
    if (outcomes.shift() === 'fails') throw new Error('No.');
  });
  await vi.advanceTimersByTimeAsync(3_500);
  expect(starts).toHaveLength(4);
  expect(logged).toEqual(['work failed', 'work failed']);
});

test('it runs at its interval from the first delay on, and never twice at once', async () => {
  const quick = jobWith({ firstRunAfterMs: 200 }, () => takes(300));
  const slow = jobWith({}, () => takes(1_500));
  await vi.advanceTimersByTimeAsync(2_500);
  expect(quick.starts).toEqual([200, 1_200, 2_200]);
  expect(slow.starts).toEqual([0, expect.closeTo(1_500, -1)]);
});

test('changes close together share one run, and a change during a run gets another', async () => {
  let change;
  const watches = { onChange: (listener) => ((change = listener), () => (change = undefined)) };
  const job = jobWith({ watches, debounceMs: 100, intervalMs: 60_000 }, () => takes(50));
  for (const pause of [500, 30, 90]) {
    await vi.advanceTimersByTimeAsync(pause);
    change();
  }
  await vi.advanceTimersByTimeAsync(1_000);
  expect(job.starts).toEqual([0, 600, 720]);
  await job.stop();
  expect(change).toBeUndefined();
});

test('a job that rests pauses for longer than its run took', async () => {
  const { starts } = jobWith({ rests: true }, () => takes(2_000));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(starts[1]).toBeGreaterThan(4_000);
});

test('running it now aborts the run under way, which is no failure, and stopping ends it for good', async () => {
  const job = jobWith({}, (signal) => new Promise((_, reject) => (signal.onabort = reject)));
  await vi.advanceTimersByTimeAsync(100);
  job.runNow();
  await vi.advanceTimersByTimeAsync(100);
  await job.stop();
  await vi.advanceTimersByTimeAsync(5_000);
  expect(job.starts).toEqual([0, 100]);
  expect(job.logged).toEqual([]);
});
