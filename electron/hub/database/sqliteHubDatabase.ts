import { stat, statfs } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Db, HubDatabase } from './hubDatabase';
import { needsMigrating, migrateHub } from './hubMigrations';
import { kyselyOn } from './kyselyOnSqlite';
import {
  durableJournal,
  openSqlite,
  truncateJournal,
  type Sqlite,
} from '#electron/database/sqlite';
import { isBusy } from '#electron/database/storageErrors';

/** How often to look for commits by other processes, such as `foyer import`. */
const watchInterval = 200;
const lockRetry = { pause: 20, attempts: 6_000 };

/** Waits for another process's transaction without blocking this one's event loop. */
async function retryWhileBusy(work: () => unknown): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      work();
      return;
    } catch (error) {
      if (!isBusy(error) || attempt === lockRetry.attempts) throw error;
      await sleep(lockRetry.pause);
    }
  }
}

function connect(file: string, writer: Sqlite): HubDatabase {
  const reader = openSqlite(file);
  const writerDb = kyselyOn(writer);
  const listeners = new Set<() => void>();
  const announce = (): void => listeners.forEach((listener) => listener());
  const writes = createTaskQueue();

  async function transact<T>(work: (db: Db) => Promise<T>): Promise<T> {
    await retryWhileBusy(() => writer.run('BEGIN IMMEDIATE'));
    try {
      const result = await work(writerDb);
      writer.run('COMMIT');
      return result;
    } finally {
      if (writer.isInTransaction()) writer.run('ROLLBACK');
    }
  }

  let seenVersion: number | undefined;
  const watcher = setInterval(() => {
    if (listeners.size === 0) return;
    try {
      // This number changes only when another connection commits.
      const version = writer.get<{ data_version: number }>('PRAGMA data_version')?.data_version;
      if (version !== seenVersion) announce();
      seenVersion = version;
    } catch {
      // The next request will meet the same error, and report it.
    }
  }, watchInterval).unref();

  return {
    name: message('problem.storage.file', { file }),
    reader: kyselyOn(reader),

    async write(work, { quiet = false } = {}) {
      const result = await writes.run(() => transact(work));
      if (!quiet) announce();
      return result;
    },

    async snapshot(work) {
      const connection = openSqlite(file);
      try {
        connection.run('BEGIN');
        return await work(kyselyOn(connection));
      } finally {
        connection.close();
      }
    },

    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    async formatVersion(db) {
      const { rows } = await sql<{ name: string }>`select name from sqlite_schema`.execute(db);
      if (rows.length === 0) return 0;
      if (!rows.some(({ name }) => name === 'format')) {
        throw new FoyerError('storage', message('problem.storage.notAnEvent', { file }));
      }
      return (await db.selectFrom('format').select('version').executeTakeFirstOrThrow()).version;
    },

    async compact() {
      await writes.run(() => retryWhileBusy(() => writer.exec('VACUUM')));
      // An export or a backup may be reading, and writes must not wait for that to end.
      for (let attempt = 0; attempt < lockRetry.attempts; attempt++) {
        if (await writes.run(async () => truncateJournal(writer))) return;
        await sleep(lockRetry.pause);
      }
    },

    async space() {
      const [{ size }, disk] = await Promise.all([stat(file), statfs(file)]);
      return { used: size, free: disk.bavail * disk.bsize };
    },

    async close() {
      clearInterval(watcher);
      await writes.idle();
      reader.close();
      writer.close();
    },
  };
}

export async function openSqliteHubDatabase(file: string): Promise<HubDatabase> {
  const writer = openSqlite(file);
  const database = connect(file, writer);
  try {
    // Before the first pragma that writes, so that a newer version's file stays untouched.
    await needsMigrating(database);
    writer.exec(`${durableJournal}; PRAGMA busy_timeout = 0; PRAGMA cache_size = -16000`);
    await migrateHub(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Opens a hub's SQLite file for one piece of work, and leaves it without a journal, ready to be moved. */
export async function withHubFile<T>(
  file: string,
  work: (database: HubDatabase) => Promise<T>,
): Promise<T> {
  const database = await openSqliteHubDatabase(file);
  const result = await work(database).finally(database.close);
  // Closing empties the journal too, but not while another process has the file open.
  const sqlite = openSqlite(file);
  const isWhole = truncateJournal(sqlite);
  sqlite.close();
  if (!isWhole) throw new FoyerError('conflict', message('problem.storage.inUse', { file }));
  return result;
}
