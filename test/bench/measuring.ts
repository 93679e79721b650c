import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(values.length * share))
  ]!;
}
export const median = (values: number[]) => percentile(values, 0.5);

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** How long some work takes, and the longest that a key press would have waited meanwhile. */
export async function timedWithStall(work: () => Promise<unknown>) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const time = await timed(work);
  await sleep(10);
  delays.disable();
  return { time, stall: delays.max / 1e6 };
}

export async function until(condition: () => unknown, timeoutMs = 180_000) {
  for (
    const start = performance.now();
    !(await condition());
    await new Promise((resolve) => setTimeout(resolve, 5))
  ) {
    if (performance.now() - start > timeoutMs) throw new Error(`Gave up waiting for ${condition}`);
  }
}

export const ms = (value: number) =>
  value >= 1_000 ? `${(value / 1_000).toFixed(2)} s` : `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const mb = (bytes: number) => `${Math.round(bytes / 2 ** 20)} MB`;
export const times = (value: number, baseline: number) => `${(value / baseline).toFixed(2)}×`;

export const twoFrames = 2_000 / 60;

/** One line of the results. A missed target is reported, and fails nothing. */
export function report(what: string, figures: string, target: string, isMet: boolean) {
  console.log(`| ${what} | ${figures} | ${target} | ${isMet ? 'met' : '**missed**'} |`);
}
