import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Attendee } from '#shared/attendees/attendee';
import { breakdownMark, breakdownPrefix, type Breakdown } from '#shared/counts/attendance';
import type { Tallies } from '#shared/counts/tallies';
import { message } from '#shared/messages/message';
import type { Lineage } from '#shared/protocol/lineage';
import { FoyerError } from '#shared/protocol/problem';
import { loadRecord, type RecordKind, type RecordOf } from '#shared/protocol/records';
import { settingsFrom, valueOf, type Section, type Settings } from '#shared/settings/settings';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db, HubTables } from '../database/hubDatabase';
import { recordPages } from '../database/recordPages';

export type LogRow = HubTables['log'];

export function readLog(db: Db): Promise<LogRow> {
  return db.selectFrom('log').selectAll().executeTakeFirstOrThrow();
}

export const ancestryOf = ({ ancestry }: LogRow): Lineage => JSON.parse(ancestry);

/** Throws at a superseded hub, which must take no more writes: the new host might never collect them. */
export function requireHosting({ state }: Pick<LogRow, 'state'>): void {
  if (state !== 'hosting') throw new FoyerError('unreachable', message('problem.hub.superseded'));
}

function bodiesOf(
  db: Db,
  kind: RecordKind,
): SelectQueryBuilder<HubTables, 'records', { body: string }> {
  return db.selectFrom('records').select('body').where('kind', '=', kind);
}

export async function readRecord<K extends RecordKind>(
  db: Db,
  kind: K,
  id: string,
): Promise<RecordOf<K> | undefined> {
  const row = await bodiesOf(db, kind).where('id', '=', id).executeTakeFirst();
  return row && loadRecord(kind, row.body);
}

export async function readAll<K extends RecordKind>(db: Db, kind: K): Promise<RecordOf<K>[]> {
  const rows = await bodiesOf(db, kind).execute();
  return rows.map(({ body }) => loadRecord(kind, body));
}

export async function readSettings(db: Db): Promise<Settings> {
  return settingsFrom(await readAll(db, 'setting'));
}

export async function readSection<S extends Section>(db: Db, section: S): Promise<Settings[S]> {
  return valueOf(section, await readRecord(db, 'setting', section));
}

export async function readTallies(db: Db): Promise<Tallies> {
  const counted = db.selectFrom('tallies').selectAll().where('count', '>', 0);
  const rows = await counted.where('name', 'not like', `${breakdownMark}%`).execute();
  return Object.fromEntries(rows.map(({ name, count }) => [name, count]));
}

export async function readBreakdown(db: Db, listId: string): Promise<Breakdown> {
  const prefix = breakdownPrefix(listId);
  const counted = db.selectFrom('tallies').selectAll().where('count', '>', 0);
  const rows = await counted
    .where(sql`substr(name, 1, ${sql.lit(prefix.length)})`, '=', prefix)
    .execute();
  return Object.fromEntries(rows.map(({ name, count }) => [name.slice(prefix.length), count]));
}

/** The attendees on the list, by number. */
export async function readAttendeePage(
  db: Db,
  page: { after?: number; limit: number; order?: 'asc' | 'desc' },
): Promise<Attendee[]> {
  const rows = await bodiesOf(db, 'attendee')
    .where('ordinal', '>', page.after ?? 0)
    .orderBy('ordinal', page.order ?? 'asc')
    .limit(page.limit)
    .execute();
  return rows.map(({ body }) => loadRecord('attendee', body));
}

/** Every attendee by number, the deleted too, letting other requests in between pages. */
export async function readEveryAttendee(db: Db): Promise<Attendee[]> {
  const attendees: Attendee[] = [];
  for await (const rows of recordPages(db)) {
    for (const { kind, body } of rows)
      if (kind === 'attendee') attendees.push(loadRecord(kind, body));
    await yieldToEventLoop();
  }
  return attendees.sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
}

/** The attendees who have any of these lookup keys or ids, by number. */
export async function readAttendeesByKeys(
  db: Db,
  keys: string[],
  ids: string[],
): Promise<Attendee[]> {
  const wanted = new Set(ids);
  for (const chunk of chunksOf(keys)) {
    const found = db.selectFrom('lookups').select('id').where('key', 'in', chunk);
    for (const { id } of await found.execute()) wanted.add(id);
  }
  const attendees = [];
  for (const chunk of chunksOf([...wanted])) {
    const found = bodiesOf(db, 'attendee').where('id', 'in', chunk);
    attendees.push(...(await found.execute()).map(({ body }) => loadRecord('attendee', body)));
  }
  return attendees.sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
}
