import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { EventFolder } from './eventFolder';
import { openSqlite } from './sqlite';
import { isBusy } from './storageErrors';

/**
 * Locks an event's folder for one station, and returns the function that unlocks it. The lock is SQLite's,
 * so it works on every system and ends with the process, however that dies.
 */
export function lockFolder({ lockFile }: EventFolder): () => void {
  const lock = openSqlite(lockFile);
  try {
    lock.exec('PRAGMA busy_timeout = 0; PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if (!isBusy(error)) throw error;
    throw new FoyerError('conflict', message('problem.storage.alreadyOpen'));
  }
  return lock.close;
}
