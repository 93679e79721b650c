import type { Clock } from '../time/clock';

export interface AttemptLimiter {
  /** Counts an attempt and returns 0, or returns how many milliseconds the caller must wait. */
  attempt(who?: string): number;
  /** Stops counting the latest attempt, because it succeeded. */
  forgive(who?: string): void;
}

/**
 * Limits failed attempts in a sliding window. An attempt counts before its outcome is known, so that
 * parallel attempts cannot exceed the limit.
 */
export function createAttemptLimiter(
  { attempts, window }: { attempts: number; window: number },
  clock: Clock,
): AttemptLimiter {
  let recent: { who: string; at: number }[] = [];
  return {
    attempt(who = '') {
      const now = clock();
      recent = recent.filter(({ at }) => at > now - window && at <= now);
      const oldest = recent.filter((entry) => entry.who === who).at(-attempts);
      if (oldest) return oldest.at + window - now;
      recent.push({ who, at: now });
      return 0;
    },
    forgive(who = '') {
      const latest = recent.findLastIndex((entry) => entry.who === who);
      if (latest !== -1) recent.splice(latest, 1);
    },
  };
}
