import { message } from '#shared/messages/message';
import { FoyerError, userMessageOf } from '#shared/protocol/problem';
import type { HubDatabase } from '../database/hubDatabase';
import { removeState, writeState } from '../storage/hubState';
import { isRefusal } from '../storage/writeQueue';

/** Knows whether the database takes writes. A hub whose disk is full can still read, but is of no use. */
export interface WriteWatch {
  /** The database, with its failed writes noted. */
  database: HubDatabase;
  /** Throws as if the hub were away, so that stations turn to a standby. */
  requireWritable(): void;
  /** After a failed write, tries one of its own. Returns whether the database takes writes. */
  review(): Promise<boolean>;
}

/** Larger than a batch of check-ins, so that the hub does not come and go with its last few free bytes. */
const probeBytes = 256 * 1024;

export function watchWrites(database: HubDatabase): WriteWatch {
  let isSuspect = false;
  let failure: FoyerError | undefined;

  async function probe(): Promise<void> {
    const options = { quiet: true };
    await database.write((db) => writeState(db, 'probe', '.'.repeat(probeBytes)), options);
    await database.write((db) => removeState(db, 'probe'), options);
  }

  return {
    database: {
      ...database,
      write: (work, options) =>
        database.write(work, options).catch((error: unknown) => {
          isSuspect ||= !isRefusal(error);
          throw error;
        }),
    },

    requireWritable() {
      if (failure) throw failure;
    },

    async review() {
      if (!isSuspect) return true;
      try {
        await probe();
        [isSuspect, failure] = [false, undefined];
      } catch (cause) {
        const reason = message('problem.hub.cannotWrite', { reason: userMessageOf(cause) });
        failure = new FoyerError('unreachable', reason, { cause });
      }
      return !failure;
    },
  };
}
