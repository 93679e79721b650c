import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import { digestOf } from '#electron/database/digest';
import type { Db } from './hubDatabase';
import { isInsertOfRows } from './insertRows';

const ignore = (): void => undefined;

function kyselyWith(query: (text: string, values: unknown[]) => Promise<unknown>): Db {
  const connection = { query, release: ignore } as PostgresPoolClient;
  const pool = { connect: async () => connection, end: async () => undefined };
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

/**
 * Runs a write transaction. Only one runs at a time, so each round trip in it holds up all other writers.
 * On a pipelined pool, `begin` and the reads that `work` starts at once share one round trip.
 */
export async function inTransaction<T>(
  pool: pg.Pool,
  begin: string,
  work: (db: Db) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  const begun = client.query(begin);
  begun.catch(ignore);

  async function query(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    // A write must wait for `begin`: if that failed, the write would commit by itself.
    if (!text.startsWith('select ')) await begun;
    // A named statement keeps its plan, which is safe for these inserts at any size of table. PostgreSQL
    // allows 63 characters.
    const name = isInsertOfRows(text) ? digestOf(text).slice(0, 63) : undefined;
    const [, result] = await Promise.all([begun, client.query({ text, values, name })]);
    return result;
  }

  try {
    const result = await work(kyselyWith(query));
    const { command } = await query('COMMIT');
    if (command !== 'COMMIT') throw new Error('PostgreSQL rolled the transaction back.');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(ignore);
    throw error;
  } finally {
    client.release();
  }
}
