import { isDeepStrictEqual } from 'node:util';
import type { DoorRules } from '#shared/checkIn/doorRules';
import { attendanceTallies, needsRecount } from '#shared/counts/attendance';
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
  if (!needsRecount(before, rules, (id) => tally(counts, `arrived:${id}`) > 0)) return;

  const steps = new Map<string, number>();
  const admitted = db.all<{ row: number }>("SELECT row FROM listed WHERE admitted_to <> '|'");
  for (const chunk of chunksOf(admitted)) {
    const changes = chunk.map(({ row }) => {
      const sql = 'SELECT coalesce(pending, confirmed) AS body FROM records WHERE row = ?';
      const attendee = loadRecord('attendee', db.get<{ body: string }>(sql, row)?.body ?? '');
      for (const name of attendanceTallies(attendee, rules))
        steps.set(name, (steps.get(name) ?? 0) + 1);
      return { row, before: attendee, after: attendee };
    });
    index(changes, rules);
  }
  tallies.dropRuled();
  tallies.add(steps);
}
