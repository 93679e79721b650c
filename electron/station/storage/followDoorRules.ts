import { isDeepStrictEqual } from 'node:util';
import type { DoorRules } from '#shared/checkIn/doorRules';
import { recountFor } from '#shared/counts/attendance';
import { tally } from '#shared/counts/tallies';
import { loadRecord, tryLoadRecord, type AnyRecord } from '#shared/protocol/records';
import { chunksOf } from '#electron/database/chunksOf';
import type { Sqlite } from '#electron/database/sqlite';
import type { AttendeeIndex } from './attendeeIndex';
import type { StationState } from './stationState';
import type { TallyTable } from './tallyTable';

function* attendeesAndRides(db: Sqlite): Generator<AnyRecord> {
  const pageAfter = (row: number): { row: number; kind: 'attendee' | 'ride'; json: string }[] =>
    db.all(
      `SELECT row, kind, coalesce(pending, confirmed) AS json FROM records
       WHERE row > ? AND +kind IN ('attendee', 'ride') AND json IS NOT NULL ORDER BY row LIMIT 2000`,
      row,
    );
  for (let page = pageAfter(0); page.length > 0; page = pageAfter(page.at(-1)?.row ?? 0)) {
    for (const { kind, json } of page) {
      const body = tryLoadRecord(kind, json);
      if (body) yield { kind, body } as AnyRecord;
    }
  }
}

/** Brings the counts and the list's tables in line with these rules. */
export function followDoorRules(
  rules: DoorRules,
  {
    db,
    state,
    tallies,
    index,
  }: { db: Sqlite; state: StationState; tallies: TallyTable; index: AttendeeIndex },
): void {
  const before = state.get('doorRules');
  if (isDeepStrictEqual(before, rules)) return;
  state.set('doorRules', rules);
  const counts = tallies.read();
  const recount = recountFor(before, rules, (id) => tally(counts, `arrived:${id}`) > 0);
  if (!recount) return;

  const steps = new Map<string, number>();
  const admitted = db.all<{ row: number }>(
    `SELECT row FROM listed WHERE admitted_to <> '|'
       AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(admitted_to, value))`,
    JSON.stringify(recount.listIds?.map((id) => `|${id}|`) ?? ['|']),
  );
  for (const chunk of chunksOf(admitted)) {
    const changes = chunk.map(({ row }) => {
      const sql = 'SELECT coalesce(pending, confirmed) AS body FROM records WHERE row = ?';
      const attendee = loadRecord('attendee', db.get<{ body: string }>(sql, row)?.body ?? '');
      if (recount.listIds) recount.step(steps, { kind: 'attendee', body: attendee });
      return { row, before: attendee, after: attendee };
    });
    index(changes, rules);
  }
  if (!recount.listIds) {
    tallies.dropRuled();
    for (const record of attendeesAndRides(db)) recount.step(steps, record);
  }
  tallies.add(steps);
}
