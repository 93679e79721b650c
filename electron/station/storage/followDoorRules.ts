import { isDeepStrictEqual } from 'node:util';
import type { Attendee } from '#shared/attendees/attendee';
import { plainRules, type DoorRules } from '#shared/checkIn/doorRules';
import { recountFor } from '#shared/counts/recount';
import { tallyGroup } from '#shared/counts/tallies';
import { tryLoadRecord, type AnyRecord } from '#shared/protocol/records';
import type { Sqlite } from '#electron/database/sqlite';
import type { RowChange } from '../search/searchIndex';
import { standingOf, type AttendeeIndex } from './attendeeIndex';
import type { StationState } from './stationState';
import type { TallyTable } from './tallyTable';

type Stored = { row: number; kind: 'attendee' | 'ride'; json: string };

/** The attendees whom these lists have admitted, or with null all attendees and rides. */
function* pagesToRecount(db: Sqlite, listIds: string[] | null): Generator<Stored[]> {
  const [source, tokens] = listIds
    ? [
        `listed CROSS JOIN records USING (row) WHERE admitted_to <> '|'
           AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(admitted_to, value))`,
        [JSON.stringify(listIds.map((id) => `|${id}|`))],
      ]
    : [`records WHERE +kind IN ('attendee', 'ride') AND json IS NOT NULL`, []];
  const pageAfter = (row: number): Stored[] =>
    db.all(
      `SELECT row, kind, coalesce(pending, confirmed) AS json FROM ${source} AND row > ? ORDER BY row LIMIT 2000`,
      ...[...tokens, row],
    );
  for (let page = pageAfter(0); page.length > 0; page = pageAfter(page.at(-1)?.row ?? 0))
    yield page;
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
  const visited = tallyGroup(tallies.read(), 'arrived').map(([listId]) => listId);
  const recount = recountFor(before, rules, visited);
  if (!recount) return;

  const isListedAnew = (attendee: Attendee): boolean =>
    attendee.checkIns.length > 0 ||
    standingOf(attendee, before ?? plainRules).join() !== standingOf(attendee, rules).join();
  const steps = new Map<string, number>();
  for (const page of pagesToRecount(db, recount.listIds)) {
    const changes: RowChange[] = [];
    for (const { row, kind, json } of page) {
      const record = { kind, body: tryLoadRecord(kind, json) } as AnyRecord;
      if (!record.body) continue;
      recount.step(steps, record);
      if (record.kind === 'attendee' && isListedAnew(record.body))
        changes.push({ row, before: record.body, after: record.body });
    }
    index(changes, rules);
  }
  if (!recount.listIds) tallies.dropRuled();
  tallies.add(steps);
}
