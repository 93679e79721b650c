import { Kysely, SqliteDialect } from 'kysely';
import type { Db } from './hubDatabase';
import type { Sqlite, SqlValue } from '#electron/database/sqlite';

/** Kysely's SQLite dialect expects the API of better-sqlite3. This is the part of it that it uses. */
export function kyselyOn(sqlite: Sqlite): Db {
  return new Kysely({
    dialect: new SqliteDialect({
      database: {
        close: sqlite.close,
        prepare(sql) {
          const all = (values: readonly unknown[]): unknown[] =>
            sqlite.all(sql, ...(values as SqlValue[]));
          return {
            reader: /^select\b|\breturning\b/i.test(sql),
            all,
            iterate: (values) => all(values).values(),
            run: (values) => sqlite.run(sql, ...(values as SqlValue[])),
          };
        },
      },
    }),
  });
}
