import { CompiledQuery } from 'kysely';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db, HubTables } from './hubDatabase';
import { isPostgres } from './isPostgres';

/** Rows for one table. `onConflict` is the clause of that name, in words that both databases know. */
export interface Insert {
  table: keyof HubTables;
  /** Each column's name and type. */
  columns: Record<string, 'text' | 'integer'>;
  rows: (string | number | null)[][];
  onConflict?: string;
}

/** New values for the one row of the log. */
type Counters = Partial<
  Pick<HubTables['log'], 'seq' | 'mark' | 'attendees' | 'check_ins' | 'erasures'>
>;

const statementOf = ({ table, columns, onConflict = '' }: Insert, source: string): string =>
  `INSERT INTO ${table} (${Object.keys(columns).join()}) ${source} ${onConflict}`;

/** Whether this is a statement that `insertRows` makes for PostgreSQL. */
export const isInsertOfRows = (text: string): boolean => text.startsWith('WITH step0 ');

/** Each column travels as one array, and all the tables in one statement: that is one round trip. */
async function insertIntoPostgres(db: Db, inserts: Insert[], counters: Counters): Promise<void> {
  const arrays: unknown[] = [];
  const steps = inserts.map((insert, step) => {
    const columns = Object.values(insert.columns).map(
      (type, at) => `$${arrays.push(insert.rows.map((row) => row[at]))}::${type}[]`,
    );
    return `step${step} AS (${statementOf(insert, `SELECT * FROM unnest(${columns.join()})`)})`;
  });
  const settings = Object.entries(counters).map(
    ([name, count]) => `${name} = $${arrays.push(count)}`,
  );
  await db.executeQuery(
    CompiledQuery.raw(`WITH ${steps.join()} UPDATE log SET ${settings.join()}`, arrays),
  );
}

/**
 * Inserts rows and updates the log's counters with hand-written SQL. Nearly all of the hub's writes come
 * here, and the query builder would take longer than the database. No insert may depend on another.
 */
export async function insertRows(db: Db, all: Insert[], counters: Counters): Promise<void> {
  const inserts = all.filter(({ rows }) => rows.length > 0);
  if (inserts.length === 0) return;
  if (isPostgres(db)) return insertIntoPostgres(db, inserts, counters);
  await db.updateTable('log').set(counters).execute();
  for (const insert of inserts) {
    const row = `(${Object.keys(insert.columns).fill('?').join()})`;
    for (const rows of chunksOf(insert.rows)) {
      const values = Array<string>(rows.length).fill(row).join();
      const statement = statementOf(insert, `VALUES ${values}`);
      await db.executeQuery(CompiledQuery.raw(statement, rows.flat()));
    }
  }
}
