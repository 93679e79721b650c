import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '#shared/protocol/log';
import { restAfter } from '#shared/time/rest';
import type { HubDatabase } from '../database/hubDatabase';

interface JobOptions {
  name: string;
  database: HubDatabase;
  interval: number;
  /** However many changes come, the job looks at the database no more often than this. */
  debounceMs?: number;
  /** For work that grows with the event and can wait: it rests after each run. */
  rests?: boolean;
  log: Log;
}

/** Runs work soon after any change, and at intervals, never twice at once. Returns how to stop it. */
export function startBackgroundJob(
  options: JobOptions,
  work: () => Promise<void>,
): () => Promise<void> {
  const { name, database, interval, debounceMs = 150, rests, log } = options;
  const stopped = new AbortController();
  let running = Promise.resolve();
  let soon: NodeJS.Timeout | undefined;
  let isQueued = false;

  async function run(): Promise<void> {
    isQueued = false;
    const started = performance.now();
    await work().catch((error: unknown) => log(`${name} failed`, error));
    if (!rests) return;
    const restMs = restAfter(performance.now() - started);
    await sleep(restMs, undefined, { signal: stopped.signal, ref: false }).catch(() => undefined);
  }
  function request(): void {
    if (isQueued) return;
    isQueued = true;
    soon = setTimeout(() => void (running = running.then(run)), debounceMs).unref();
  }

  const stopWatching = database.onChange(request);
  const timer = setInterval(request, interval).unref();
  request();
  return () => {
    stopped.abort();
    stopWatching();
    clearInterval(timer);
    clearTimeout(soon);
    return running;
  };
}
