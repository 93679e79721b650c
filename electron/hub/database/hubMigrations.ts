import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { addMentionKeys } from './addMentionKeys';
import type { Db, HubDatabase, HubTables } from './hubDatabase';
import { toFormat2 } from './hubFormat2';
import { refuseNewerFormat } from '#electron/database/storageErrors';
import { toFormat3 } from './hubFormat3';

async function createTables(db: Db): Promise<void> {
  const statements = [
    sql`CREATE TABLE format (version INTEGER NOT NULL)`,
    sql`CREATE TABLE log (
      id TEXT PRIMARY KEY, event_id TEXT NOT NULL, seq INTEGER NOT NULL,
      attendees INTEGER NOT NULL, check_ins INTEGER NOT NULL)`,
    sql`CREATE TABLE records (
      kind TEXT NOT NULL, id TEXT NOT NULL, seq INTEGER NOT NULL UNIQUE, ordinal INTEGER,
      body TEXT NOT NULL, PRIMARY KEY (kind, id))`,
    sql`CREATE INDEX records_by_ordinal ON records (kind, ordinal)`,
    sql`CREATE TABLE lookups (key TEXT NOT NULL, id TEXT NOT NULL, PRIMARY KEY (key, id))`,
    sql`CREATE TABLE operations (id TEXT PRIMARY KEY, fingerprint TEXT NOT NULL)`,
    sql`CREATE TABLE tallies (name TEXT PRIMARY KEY, count INTEGER NOT NULL)`,
    sql`CREATE TABLE stations (
      id TEXT PRIMARY KEY, name TEXT NOT NULL, role TEXT NOT NULL, token_hash TEXT NOT NULL UNIQUE,
      created_at TEXT NOT NULL, last_contact_at TEXT, waiting INTEGER NOT NULL, revoked_at TEXT)`,
    sql`CREATE TABLE invitations (
      secret_hash TEXT PRIMARY KEY, role TEXT NOT NULL, expires_at TEXT NOT NULL)`,
    sql`CREATE TABLE secrets (name TEXT PRIMARY KEY, value TEXT NOT NULL)`,
  ];
  for (const statement of statements) await statement.execute(db);
  await db.insertInto('format').values({ version: 0 }).execute();
  await db
    .insertInto('log')
    .values({
      id: randomUUID(),
      event_id: randomUUID(),
      seq: 0,
      attendees: 0,
      check_ins: 0,
    } as HubTables['log'])
    .execute();
}

/** Only ever append to this list: a database's version is how many of these it has had. */
const migrations: ((db: Db) => Promise<void>)[] = [
  createTables,
  toFormat2,
  addMentionKeys,
  toFormat3,
];

/** Whether the database needs migrating. Throws, having changed nothing, if it is too new. */
export async function needsMigrating(database: HubDatabase): Promise<boolean> {
  const found = await database.formatVersion(database.reader);
  refuseNewerFormat(found, migrations.length, database.name);
  return found < migrations.length;
}

export async function migrateHub(database: HubDatabase): Promise<void> {
  while (await needsMigrating(database)) {
    await database.write(async (db) => {
      // Read again under the lock, in case another process has just migrated.
      const version = await database.formatVersion(db);
      const migration = migrations[version];
      if (!migration) return;
      await migration(db);
      await db
        .updateTable('format')
        .set({ version: version + 1 })
        .execute();
    });
  }
}
