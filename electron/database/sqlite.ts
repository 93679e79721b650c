import { backup, DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';
import { LRUCache } from 'lru-cache';
import { explainSqliteError, isBusy } from './storageErrors';

export type SqlValue = string | number | null;

/** One connection. It caches prepared statements, and turns disk errors into messages for the user. */
export interface Sqlite {
  file: string;
  all<Row>(sql: string, ...values: SqlValue[]): Row[];
  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined;
  run(sql: string, ...values: SqlValue[]): { changes: number; lastInsertRowid: number };
  exec(sql: string): void;
  /** Runs `work` atomically. Inside another transaction, it becomes part of that one. */
  transaction<T>(work: () => T): T;
  isInTransaction(): boolean;
  /**
   * Lets this connection go before another process that writes. The first statement that finds the database
   * locked calls `evict`, which must end that process. Pass nothing to wait in turn again.
   */
  goFirst(evict?: () => void): void;
  close(): void;
}

/**
 * Every commit is on the disk before it is confirmed, and readers never wait for a writer. On macOS a
 * plain fsync stops at the drive's cache, which `fullfsync` goes past. What is deleted is overwritten.
 */
export const durableJournal =
  'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON';

/** Empties the write-ahead log, which holds old versions of pages. False while a reader is using it. */
export function truncateJournal(db: Sqlite): boolean {
  return db.get<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')?.busy === 0;
}

/** How long a statement waits for a lock that another connection holds. */
const busyTimeoutMs = 5_000;

export function openSqlite(file: string, { readOnly = false } = {}): Sqlite {
  let evictOther: (() => void) | undefined;

  function explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!evictOther || !isBusy(error)) throw explainSqliteError(error, file);
      evictOther();
      sqlite.goFirst();
      return explained(work);
    }
  }

  const connection = explained(() => new DatabaseSync(file, { readOnly, timeout: busyTimeoutMs }));
  const statements = new LRUCache<string, StatementSyncInstance>({
    max: 200,
    memoMethod: (sql) => connection.prepare(sql),
  });

  const sqlite: Sqlite = {
    file,

    all: <Row>(sql: string, ...values: SqlValue[]) =>
      explained(() => statements.memo(sql).all(...values) as Row[]),

    get: <Row>(sql: string, ...values: SqlValue[]) => sqlite.all<Row>(sql, ...values)[0],

    run(sql, ...values) {
      const { changes, lastInsertRowid } = explained(() => {
        const statement = statements.memo(sql);
        // FTS5 leaves row ids of its own behind, too large for a number, and the driver would throw.
        statement.setReadBigInts(true);
        return statement.run(...values);
      });
      return { changes: Number(changes), lastInsertRowid: Number(lastInsertRowid) };
    },

    exec: (sql) => explained(() => connection.exec(sql)),

    transaction(work) {
      if (connection.isTransaction) return work();
      sqlite.run('BEGIN IMMEDIATE');
      try {
        const result = work();
        sqlite.run('COMMIT');
        return result;
      } catch (error) {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
        if (connection.isTransaction) sqlite.run('ROLLBACK');
        throw error;
      }
    },

    isInTransaction: () => connection.isTransaction,

    goFirst(evict) {
      evictOther = evict;
      connection.exec(`PRAGMA busy_timeout = ${evict ? 0 : busyTimeoutMs}`);
    },

    close() {
      statements.clear();
      if (connection.isOpen) connection.close();
    },
  };
  return sqlite;
}

/** Copies a snapshot of a database that is in use, without blocking this process. */
export async function copySqliteFile(from: string, to: string): Promise<void> {
  const source = new DatabaseSync(from, { readOnly: true, timeout: busyTimeoutMs });
  try {
    await backup(source, to, { rate: 2 ** 30 });
  } catch (error) {
    throw explainSqliteError(error, to);
  } finally {
    source.close();
  }
}
