import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { sql, type Kysely } from 'kysely';
import { rowsPerStatement } from '#electron/database/chunksOf';
import type { Db, HubTables } from '../database/hubDatabase';

/** A restored log has a new id, and so needs none of the old one's marks. */
export type Table = Exclude<keyof HubTables, 'format' | 'marks'>;

const keys: Record<Table, string[]> = {
  log: ['id'],
  records: ['seq'],
  lookups: ['key', 'id'],
  operations: ['id'],
  replies: ['id'],
  last_import: ['part'],
  tallies: ['name'],
  stations: ['id'],
  invitations: ['secret_hash'],
  state: ['name'],
  secrets: ['name'],
};

export const tables = Object.keys(keys) as Table[];

/** The records, and the tables that are derived from them. */
export const recordTables = [
  'records',
  'lookups',
  'operations',
  'replies',
  'last_import',
  'tallies',
] as const;

export const stateTables = ['state', 'secrets'] as const;

type AnyTables = Kysely<Record<string, Record<string, unknown>>>;

/** Copies a table between any two hub databases, a page at a time. Rows already there stay. */
export async function copyTable(table: Table, from: Db, to: Db): Promise<void> {
  const [source, target] = [from, to] as unknown as [AnyTables, AnyTables];
  const key = sql.join(keys[table].map((column) => sql.ref(column)));
  const first = source
    .selectFrom(table as string)
    .selectAll()
    .orderBy(key)
    .limit(rowsPerStatement);

  for (let rows = await first.execute(); rows.length > 0; await yieldToEventLoop()) {
    await target
      .insertInto(table as string)
      .values(rows.map((row) => ({ ...row })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const last = sql.join(keys[table].map((column) => rows.at(-1)?.[column]));
    rows = await first.where(sql<boolean>`(${key}) > (${last})`).execute();
  }
}
