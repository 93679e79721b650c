export interface Turns {
  /** Runs work once all earlier work has ended, however that ended. */
  take<T>(work: () => Promise<T>): Promise<T>;
  /** Resolves when all the work that was handed in so far has ended. */
  finished(): Promise<unknown>;
}

export function takeTurns(): Turns {
  let last: Promise<unknown> = Promise.resolve();
  return {
    take(work) {
      const result = last.then(work);
      last = result.catch(() => undefined);
      return result;
    },
    finished: () => last,
  };
}
