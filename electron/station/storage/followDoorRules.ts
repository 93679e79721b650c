import { isDeepStrictEqual } from 'node:util';
import type { DoorRules } from '#shared/checkIn/doorRules';
import { recountFor } from '#shared/counts/attendance';
import { tally } from '#shared/counts/tallies';
import { loadRecord } from '#shared/protocol/records';
import { chunksOf } from '#electron/database/chunksOf';
import type { Sqlite } from '#electron/database/sqlite';
import type { AttendeeIndex } from './attendeeIndex';
import type { StationState } from './stationState';
import type { TallyTable } from './tallyTable';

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
      recount.step(steps, attendee);
      return { row, before: attendee, after: attendee };
    });
    index(changes, rules);
  }
  if (!recount.listIds) tallies.dropRuled();
  tallies.add(steps);
}
