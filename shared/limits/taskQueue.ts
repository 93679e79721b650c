export interface TaskQueue {
  /** Runs `work` after all earlier tasks have settled. */
  run<T>(work: () => Promise<T>): Promise<T>;
  /** Resolves when all the tasks queued so far have settled. */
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
