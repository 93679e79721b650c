/** The game's own time, in milliseconds. It moves only when told to, so a replay is exact. */
export interface Timeline {
  now(): number;
  /** Schedules an action, and returns the function that cancels it. */
  after(delay: number, action: () => void): () => void;
  /** Runs the actions that are due by this time, in order. */
  advanceTo(time: number): void;
  pendingCount(): number;
}

export function createTimeline(): Timeline {
  let now = 0;
  let due: { at: number; action: () => void }[] = [];
  return {
    now: () => now,

    after(delay, action) {
      const entry = { at: now + delay, action };
      due = [...due, entry].sort((a, b) => a.at - b.at);
      return () => (due = due.filter((other) => other !== entry));
    },

    advanceTo(time) {
      for (let next = due[0]; next && next.at <= time; next = due[0]) {
        due.shift();
        now = next.at;
        next.action();
      }
      now = Math.max(now, time);
    },

    pendingCount: () => due.length,
  };
}
