import type { Log } from '#shared/protocol/log';
import type { HubDatabase } from '#electron/database/hubDatabase';

/** However many changes come, a job looks at the database no more often than this. */
const debounceMs = 150;

/** Runs work soon after any change, and at intervals, never twice at once. Returns how to stop it. */
export function startBackgroundJob(
  options: { name: string; database: HubDatabase; interval: number; log: Log },
  work: () => Promise<void>,
): () => Promise<void> {
  const { name, database, interval, log } = options;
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
