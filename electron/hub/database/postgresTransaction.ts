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
 * Hubs write in turns, so each round trip within a transaction holds up all the others. On a pipelined
 * pool, `begin` and the reads that `work` starts at once share one.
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
    // Without the transaction, a write would commit by itself.
    if (!text.startsWith('select ')) await begun;
    // A name keeps the plan, which for these does not depend on the tables' sizes.
    // PostgreSQL takes 63 characters of it.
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
