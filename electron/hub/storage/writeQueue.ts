import { setImmediate as breathe } from 'node:timers/promises';
import { FoyerError } from '#shared/protocol/problem';
import type { HubDatabase } from '#electron/database/hubDatabase';
import { openLedger, type Expected, type Ledger } from './ledger';

/**
 * Runs a job in a write transaction, and settles when that is on the disk. A job that refuses
 * throws a `FoyerError` before it has put anything.
 */
export type Write = <T>(job: (ledger: Ledger) => Promise<T>, expected?: Expected) => Promise<T>;

interface Waiting {
  expected: Expected;
  /** Does the work, and returns what to tell the caller after the commit. */
  run(ledger: Ledger): Promise<() => void>;
  fail(error: unknown): void;
}

export function isRefusal(error: unknown): error is FoyerError {
  return error instanceof FoyerError && error.code !== 'storage';
}

/** Jobs that arrive while one commit is under way share the next, and so share its wait for the disk. */
export function createWriteQueue(database: HubDatabase): Write {
  let waiting: Waiting[] = [];
  let draining = false;

  async function commit(group: Waiting[]): Promise<void> {
    const answers = await database.write(async (db) => {
      const ledger = await openLedger(db);
      await ledger.preload({
        records: group.flatMap(({ expected }) => expected.records ?? []),
        operations: group.flatMap(({ expected }) => expected.operations ?? []),
      });
      const results = [];
      for (const job of group) results.push(await job.run(ledger));
      await ledger.flush();
      return results;
    });
    for (const answer of answers) answer();
  }

  async function drain(): Promise<void> {
    draining = true;
    while (waiting.length > 0) {
      await breathe();
      const group = waiting;
      waiting = [];
      await commit(group).catch((error: unknown) => group.forEach((job) => job.fail(error)));
    }
    draining = false;
  }

  return (job, expected = {}) =>
    new Promise((resolve, reject) => {
      async function run(ledger: Ledger): Promise<() => void> {
        try {
          const result = await job(ledger);
          return () => resolve(result);
        } catch (error) {
          if (!isRefusal(error)) throw error;
          return () => reject(error);
        }
      }
      waiting.push({ expected, run, fail: reject });
      if (!draining) void drain();
    });
}
