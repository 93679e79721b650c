import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { FoyerError } from '#shared/protocol/problem';
import type { HubDatabase } from '../database/hubDatabase';
import { openUnitOfWork, type Preload, type UnitOfWork } from './unitOfWork';

/**
 * Runs a job in a write transaction, and settles when that is on the disk. A job that refuses
 * throws a `FoyerError` before it has put anything.
 */
export type Write = <T>(
  job: (unitOfWork: UnitOfWork) => Promise<T>,
  preload?: Preload,
) => Promise<T>;

interface Waiting {
  preload: Preload;
  /** Does the work, and returns what to tell the caller after the commit. */
  run(unitOfWork: UnitOfWork): Promise<() => void>;
  fail(error: unknown): void;
}

export function isRefusal(error: unknown): error is FoyerError {
  return error instanceof FoyerError && error.code !== 'storage' && error.code !== 'unreachable';
}

/** Jobs that arrive while one commit is under way share the next, and so share its wait for the disk. */
export function createWriteQueue(database: HubDatabase): Write {
  let waiting: Waiting[] = [];
  let draining = false;

  async function commit(group: Waiting[]): Promise<void> {
    const answers = await database.write(async (db) => {
      const unitOfWork = await openUnitOfWork(db, {
        records: group.flatMap(({ preload }) => preload.records ?? []),
        operations: group.flatMap(({ preload }) => preload.operations ?? []),
      });
      const results = [];
      for (const job of group) results.push(await job.run(unitOfWork));
      await unitOfWork.flush();
      return results;
    });
    for (const answer of answers) answer();
  }

  async function drain(): Promise<void> {
    draining = true;
    while (waiting.length > 0) {
      await yieldToEventLoop();
      const group = waiting;
      waiting = [];
      await commit(group).catch((error: unknown) => group.forEach((job) => job.fail(error)));
    }
    draining = false;
  }

  return (job, preload = {}) =>
    new Promise((resolve, reject) => {
      async function run(unitOfWork: UnitOfWork): Promise<() => void> {
        try {
          const result = await job(unitOfWork);
          return () => resolve(result);
        } catch (error) {
          if (!isRefusal(error)) throw error;
          return () => reject(error);
        }
      }
      waiting.push({ preload, run, fail: reject });
      if (!draining) void drain();
    });
}
