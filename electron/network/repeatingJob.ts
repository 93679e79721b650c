import type { Log } from '#shared/protocol/log';
import { restAfter } from '#shared/time/rest';

export interface JobOptions {
  /** For the log, such as "backing up". */
  name: string;
  /** From the start of one run to the start of the next. */
  intervalMs: number;
  firstRunAfterMs?: number;
  /** The job also runs soon after each change of this, such as a database. */
  watches?: { onChange(listener: () => void): () => void };
  /** How soon after a change. All the changes in that time share one run. */
  debounceMs?: number;
  /** For work that grows with the event and can wait: the longer a run took, the longer the pause after it. */
  rests?: boolean;
  log: Log;
}

export interface Job {
  /** Aborts a run that is under way, and starts the next at once. */
  runNow(): void;
  /** Aborts a run that is under way, and waits for it to end. */
  stop(): Promise<void>;
}

/** Repeats work until it is stopped, one run at a time. Of several failures in a row, it logs the first. */
export function startJob(
  options: JobOptions,
  work: (signal: AbortSignal) => Promise<unknown>,
): Job {
  const { name, intervalMs, firstRunAfterMs = 0, debounceMs = 150, rests, log } = options;
  let current: { controller: AbortController; ended: Promise<void> } | undefined;
  let timer: NodeJS.Timeout | undefined;
  let dueAt = Infinity;
  let restsUntil = 0;
  let isFailing = false;
  let isStopped = false;

  async function run(signal: AbortSignal): Promise<void> {
    const startedAt = performance.now();
    dueAt = startedAt + intervalMs;
    try {
      await work(signal);
      isFailing = false;
    } catch (error) {
      if (signal.aborted) return;
      if (!isFailing) log(`${name} failed`, error);
      isFailing = true;
    }
    if (rests) restsUntil = performance.now() + restAfter(performance.now() - startedAt);
  }

  function setTimer(): void {
    clearTimeout(timer);
    if (current || isStopped) return;
    timer = setTimeout(
      () => {
        const controller = new AbortController();
        const ended = Promise.resolve(controller.signal)
          .then(run)
          .finally(() => {
            current = undefined;
            setTimer();
          });
        current = { controller, ended };
      },
      Math.max(0, Math.max(dueAt, restsUntil) - performance.now()),
    ).unref();
  }

  function runWithin(delayMs: number): void {
    const at = performance.now() + delayMs;
    if (at >= dueAt) return;
    dueAt = at;
    setTimer();
  }

  const stopWatching = options.watches?.onChange(() => runWithin(debounceMs));
  runWithin(firstRunAfterMs);

  return {
    runNow() {
      current?.controller.abort();
      runWithin(0);
    },
    async stop() {
      isStopped = true;
      stopWatching?.();
      clearTimeout(timer);
      current?.controller.abort();
      await current?.ended;
    },
  };
}
