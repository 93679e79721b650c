export interface TaskQueue {
  /** Runs work once all earlier work has ended, however that ended. */
  run<T>(work: () => Promise<T>): Promise<T>;
  /** Resolves when all the work that was handed in so far has ended. */
  idle(): Promise<unknown>;
}

export function createTaskQueue(): TaskQueue {
  let last: Promise<unknown> = Promise.resolve();
  return {
    run(work) {
      const result = last.then(work);
      last = result.catch(() => undefined);
      return result;
    },
    idle: () => last,
  };
}
