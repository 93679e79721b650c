import type { Log } from '#shared/protocol/log';
import type { HubDatabase } from '#electron/database/hubDatabase';

interface JobOptions {
  name: string;
  database: HubDatabase;
  interval: number;
  /** However many changes come, the job looks at the database no more often than this. */
  debounceMs?: number;
  log: Log;
}

/** Runs work soon after any change, and at intervals, never twice at once. Returns how to stop it. */
export function startBackgroundJob(
  options: JobOptions,
  work: () => Promise<void>,
): () => Promise<void> {
  const { name, database, interval, debounceMs = 150, log } = options;
  let running = Promise.resolve();
  let soon: NodeJS.Timeout | undefined;
  let isQueued = false;

  function run(): Promise<void> {
    isQueued = false;
    return work().catch((error: unknown) => log(`${name} failed`, error));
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
    stopWatching();
    clearInterval(timer);
    clearTimeout(soon);
    return running;
  };
}
