import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { plainRules } from '#shared/checkIn/doorRules';
import { stepTallies } from '#shared/counts/tallies';
import { parseJson } from '#shared/protocol/parseJson';
import { recordOf, tryLoadRecord, validateRecord } from '#shared/protocol/records';
import { upgradeRecord } from '#shared/protocol/upgrades';
import { chunksOf } from '#electron/database/chunksOf';
import { digestOf } from '#electron/database/digest';
import type { Db } from './hubDatabase';
import { isPostgres } from './isPostgres';
import { ordinalOf } from './ordinalOf';
import { recordPages } from './recordPages';
import { addToTallies } from './recount';
import { updateLog } from './updateLog';

// Records get their stamps as they are loaded, so most rows stay as they are.

/** Derived from the certificate where there is one, so that the event and its older backups get the same key. */
async function firstSealKey(db: Db): Promise<string> {
  const certificate = await db
    .selectFrom('secrets')
    .select('value')
    .where('name', '=', 'certificate')
    .executeTakeFirst();
  return digestOf(certificate ? `seals ${certificate.value}` : randomBytes(32));
}

async function recordRevocations(db: Db): Promise<void> {
  const revoked = db
    .selectFrom('stations')
    .select(['id', 'revoked_at'])
    .where('revoked_at', 'is not', null);
  for (const { id, revoked_at: revokedAt } of await revoked.execute()) {
    const body = JSON.stringify({ id, revokedAt });
    const advance = db.updateTable('log').set({ seq: sql`seq + 1` });
    const { seq } = await advance.returning('seq').executeTakeFirstOrThrow();
    await db
      .insertInto('records')
      .values({ kind: 'revocation', id, seq, ordinal: null, body })
      .execute();
  }
}

/** Repairs what no station could read, gives deleted attendees their ordinals, and counts afresh. */
async function repairRecords(db: Db): Promise<void> {
  const counts = new Map<string, number>();
  for await (const rows of recordPages(db)) {
    for (const { kind, id, body: json } of rows) {
      const update = db.updateTable('records').where('kind', '=', kind).where('id', '=', id);
      const valid = validateRecord(kind, upgradeRecord(kind, parseJson(json))).data;
      const body = valid ?? tryLoadRecord(kind, json);
      if (!body) continue;
      if (!valid) await update.set({ body: JSON.stringify(body) }).execute();
      const record = recordOf(kind, body);
      if (record.kind === 'attendee' && record.body.deleted)
        await update.set({ ordinal: ordinalOf(record) }).execute();
      stepTallies(counts, undefined, record, plainRules);
    }
  }
  await db.deleteFrom('tallies').execute();
  await addToTallies(db, [...counts]);
}

/** Format 1's lookup keys for ticket codes were case-sensitive. */
async function lowerCodeKeys(db: Db): Promise<void> {
  const codes = await db.selectFrom('lookups').selectAll().where('key', 'like', 'code:%').execute();
  await db.deleteFrom('lookups').where('key', 'like', 'code:%').execute();
  for (const chunk of chunksOf(codes)) {
    await db
      .insertInto('lookups')
      .values(chunk.map(({ key, id }) => ({ key: key.toLowerCase(), id })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/**
 * Makes SQLite keep the records in the log's order. A changed record then moves to the table's end and
 * splits no page, which halves the pages that a commit writes.
 */
async function keyRecordsBySeq(db: Db): Promise<void> {
  const statements = [
    sql`CREATE TABLE records_by_seq (
      kind TEXT NOT NULL, id TEXT NOT NULL, seq INTEGER PRIMARY KEY, ordinal INTEGER,
      body TEXT NOT NULL, UNIQUE (kind, id))`,
    sql`INSERT INTO records_by_seq SELECT kind, id, seq, ordinal, body FROM records ORDER BY seq`,
    sql`DROP TABLE records`,
    sql`ALTER TABLE records_by_seq RENAME TO records`,
    sql`CREATE INDEX records_by_ordinal ON records (kind, ordinal)`,
  ];
  for (const statement of statements) await statement.execute(db);
}

export async function toFormat2(db: Db): Promise<void> {
  const statements = [
    sql`ALTER TABLE log ADD COLUMN erasures INTEGER NOT NULL DEFAULT 0`,
    sql`ALTER TABLE log ADD COLUMN seal_keys TEXT NOT NULL DEFAULT ''`,
    sql`ALTER TABLE log ADD COLUMN timeline TEXT`,
    sql`ALTER TABLE log ADD COLUMN ancestry TEXT NOT NULL DEFAULT '[]'`,
    sql`ALTER TABLE log ADD COLUMN roster TEXT`,
    sql`ALTER TABLE log ADD COLUMN state TEXT NOT NULL DEFAULT 'hosting'`,
    sql`ALTER TABLE log ADD COLUMN door_rules TEXT NOT NULL DEFAULT ''`,
    sql`ALTER TABLE stations ADD COLUMN copied_seq INTEGER`,
    sql`ALTER TABLE stations ADD COLUMN copied_at TEXT`,
    sql`ALTER TABLE invitations ADD COLUMN standby INTEGER NOT NULL DEFAULT 0`,
    sql`CREATE TABLE replies (id TEXT PRIMARY KEY, sealed TEXT)`,
    sql`CREATE TABLE last_import (part INTEGER PRIMARY KEY, body TEXT NOT NULL)`,
  ];
  for (const statement of statements) await statement.execute(db);
  await updateLog(db, { seal_keys: await firstSealKey(db) });
  if (!isPostgres(db)) await keyRecordsBySeq(db);
  await repairRecords(db);
  await lowerCodeKeys(db);
  await recordRevocations(db);
}
