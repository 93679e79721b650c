import { sql } from 'kysely';
import type { Db, StateScope } from './hubDatabase';
import { followDoorRules } from './recount';

type Move = [table: 'state' | 'secrets', name: string, scope: StateScope];

/** Where each of format 2's "secrets" goes. A source's own entry is split in two. */
const moves: Record<string, Move> = {
  certificate: ['secrets', 'certificate', 'host'],
  'transport-companies': ['secrets', 'transportCompanies', 'event'],
  successor: ['secrets', 'successor', 'database'],
  takeover: ['state', 'takeover', 'host'],
  appointment: ['state', 'appointment', 'host'],
  'source-pages': ['state', 'sourcePages', 'event'],
  'source-writer': ['state', 'writingLease', 'database'],
  compacted: ['state', 'compacted', 'database'],
  copy: ['state', 'copyProgress', 'database'],
  'forked-at': ['state', 'forkedAt', 'database'],
};

async function splitSecrets(db: Db): Promise<void> {
  const rows = await db.selectFrom('secrets').select(['name', 'value']).execute();
  await db.deleteFrom('secrets').execute();
  for (const { name: oldName, value } of rows) {
    const [prefix = '', ...id] = oldName.split(':');
    const insert = ([table, name, scope]: Move, json: string): Promise<unknown> =>
      db
        .insertInto(table)
        .values({ name: [name, ...id].join(':'), scope, value: json })
        .execute();
    if (prefix === 'source') {
      const { key, url, ...progress } = JSON.parse(value) as Record<string, unknown>;
      await insert(['secrets', 'sourceAccess', 'event'], JSON.stringify({ key, url }));
      await insert(['state', 'sourceProgress', 'event'], JSON.stringify(progress));
    } else if (moves[prefix]) {
      await insert(moves[prefix], value);
    }
  }
}

export async function toFormat3(db: Db): Promise<void> {
  const statements = [
    sql`CREATE TABLE state (name TEXT PRIMARY KEY, value TEXT NOT NULL, scope TEXT NOT NULL)`,
    sql`ALTER TABLE secrets ADD COLUMN scope TEXT NOT NULL DEFAULT 'event'`,
    sql`ALTER TABLE stations ADD COLUMN format INTEGER`,
    sql`ALTER TABLE stations ADD COLUMN version TEXT`,
    sql`ALTER TABLE stations ADD COLUMN list_id TEXT`,
    sql`ALTER TABLE invitations ADD COLUMN list_id TEXT`,
    sql`ALTER TABLE log ADD COLUMN mark TEXT NOT NULL DEFAULT ''`,
    sql`CREATE TABLE marks (mark TEXT PRIMARY KEY)`,
  ];
  for (const statement of statements) await statement.execute(db);
  await splitSecrets(db);
  await followDoorRules(db, undefined);
}
