import type { Clock } from '../time/clock';

export interface AttemptLimiter {
  /** Counts an attempt and returns 0, or returns how many milliseconds the caller must wait. */
  attempt(who?: string): number;
  /** Takes back the latest attempt, because it was right. */
  forgive(who?: string): void;
}

/**
 * Allows so many wrong attempts in any window of time. An attempt counts before its outcome is
 * known, so that sending many at once gains nothing.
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
