export interface Backoff {
  initialMs: number;
  maxMs: number;
  random(): number;
}

export const defaultBackoff: Backoff = { initialMs: 250, maxMs: 5_000, random: Math.random };

export interface RetryLoop {
  /** Runs the step again if it was idle. A pause after a failure goes on. */
  wake(): void;
  /** Aborts the attempt or the pause under way, and tries at once. */
  retryNow(): void;
  stop(): Promise<void>;
}

/**
 * Runs a step again and again, one at a time, until it is stopped. After a failure it pauses, twice
 * as long each time, and a little at random, so that the desks of a hall do not all retry at once.
 */
export function startRetryLoop(options: {
  step(signal: AbortSignal): Promise<'again' | 'idle'>;
  onFailure(error: unknown): void;
  backoff: Backoff;
}): RetryLoop {
  const { step, onFailure, backoff } = options;
  let attempt = new AbortController();
  let woken = false;
  let wakeFromIdle: (() => void) | undefined;
  let stopped = false;

  function pause(signal: AbortSignal, milliseconds?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = milliseconds === undefined ? undefined : setTimeout(resolve, milliseconds);
      if (!timer) wakeFromIdle = resolve;
      signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
    });
  }

  async function run(): Promise<void> {
    // So that the first step comes after whoever started the loop has finished wiring it.
    await Promise.resolve();
    let failures = 0;
    while (!stopped) {
      const { signal } = (attempt = new AbortController());
      woken = false;
      try {
        const outcome = await step(signal);
        failures = 0;
        if (outcome === 'idle' && !woken && !signal.aborted) await pause(signal);
      } catch (error) {
        if (signal.aborted) continue;
        onFailure(error);
        const ceiling = Math.min(backoff.maxMs, backoff.initialMs * 2 ** failures++);
        if (!signal.aborted) await pause(signal, ceiling * (0.5 + backoff.random() / 2));
      }
    }
  }

  const running = run();
  return {
    wake() {
      woken = true;
      wakeFromIdle?.();
    },
    retryNow: () => attempt.abort(),
    stop() {
      stopped = true;
      attempt.abort();
      return running;
    },
  };
}
