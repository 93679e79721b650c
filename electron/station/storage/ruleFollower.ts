import { isDeepStrictEqual } from 'node:util';
import type { Attendee } from '#shared/attendees/attendee';
import { plainRules, type DoorRules } from '#shared/checkIn/doorRules';
import { movedRecountFor, recountFromZero, type Recount } from '#shared/counts/recount';
import { tallyGroup } from '#shared/counts/tallies';
import { tryLoadRecord, type AnyRecord } from '#shared/protocol/records';
import type { Sqlite } from '#electron/database/sqlite';
import type { RowChange } from '../search/searchIndex';
import { standingOf, type AttendeeIndex } from './attendeeIndex';
import type { Backlog } from './backlog';
import type { RecountPlace, StationState } from './stationState';
import type { TallyTable } from './tallyTable';

/**
 * Keeps the counts and the list's tables in line with the door rules. New rules apply to verdicts at once.
 * The rows are then counted again in order, and until its turn comes, a row stays counted under the old ones.
 */
export interface RuleFollower extends Backlog {
  /** Takes the first step too, which is all that a small event needs. */
  follow(rules: DoorRules): void;
  /** The rules under which each row is counted now. */
  rulesByRow(): (row: number) => DoorRules;
}

interface Parts {
  state: StationState;
  tallies: TallyTable;
  index: AttendeeIndex;
}

type Stored = { row: number; kind: 'attendee' | 'ride'; json: string };

/** A step looks through at most `rowsPerStep` rows, and counts at most `recordsPerStep` of them again. */
const [rowsPerStep, recordsPerStep] = [2_000, 100];

export function createRuleFollower(db: Sqlite, { state, tallies, index }: Parts): RuleFollower {
  /** Rows that are added from now on are counted under the new rules from the start. */
  const startOf = (from: DoorRules, to: DoorRules): RecountPlace => ({
    ...{ from, to, after: 0 },
    upTo: db.get<{ row: number | null }>('SELECT max(row) AS row FROM records')?.row ?? 0,
  });

  /** The first attendees in these rows whom the lists have admitted, or with null the first attendees and rides. */
  function recordsIn(after: number, upTo: number, listIds: string[] | null): Stored[] {
    const [source, tokens] = listIds
      ? [
          `listed CROSS JOIN records USING (row) WHERE admitted_to <> '|'
           AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(admitted_to, value))`,
          [JSON.stringify(listIds.map((id) => `|${id}|`))],
        ]
      : [`records WHERE +kind IN ('attendee', 'ride') AND json IS NOT NULL`, []];
    return db.all(
      `SELECT row, kind, coalesce(pending, confirmed) AS json FROM ${source}
       AND row > ? AND row <= ? ORDER BY row LIMIT ?`,
      ...[...tokens, after, upTo, recordsPerStep],
    );
  }

  /** Counts the next rows again, and returns what is left. */
  function advance(place: RecountPlace, recount: Recount): RecountPlace {
    const { from, to, after } = place;
    const upTo = Math.min(place.upTo, after + rowsPerStep);
    const isListedAnew = (attendee: Attendee): boolean =>
      attendee.checkIns.length > 0 ||
      standingOf(attendee, from).join() !== standingOf(attendee, to).join();
    const stored = recordsIn(after, upTo, recount.listIds);
    const steps = new Map<string, number>();
    const changes: RowChange[] = [];
    for (const { row, kind, json } of stored) {
      const record = { kind, body: tryLoadRecord(kind, json) } as AnyRecord;
      if (!record.body) continue;
      recount.step(steps, record);
      if (record.kind === 'attendee' && isListedAnew(record.body))
        changes.push({ row, before: record.body, after: record.body });
    }
    index(changes, () => to);
    tallies.add(steps);
    return { ...place, after: stored[recordsPerStep - 1]?.row ?? upTo };
  }

  function step(): void {
    const current = state.get('recount');
    if (!current) return;
    const { from, to } = current;
    // Asked at each step, since a list may have admitted its first person meanwhile.
    const visited = tallyGroup(tallies.read(), 'arrived').map(([listId]) => listId);
    const recount = movedRecountFor(from, to, visited);
    const next = recount && advance(current, recount);
    const latest = state.get('doorRules') ?? to;
    if (next && next.after < next.upTo) state.set('recount', next);
    else if (isDeepStrictEqual(to, latest)) state.remove('recount');
    else state.set('recount', startOf(to, latest));
  }

  /** For a store from an earlier format, whose counts were made under rules that it does not name. */
  function countFromZero(rules: DoorRules): void {
    tallies.dropRuled();
    const recount = recountFromZero(rules);
    for (let place = startOf(plainRules, rules); place.after < place.upTo;)
      place = advance(place, recount);
  }

  return {
    follow(rules) {
      const before = state.get('doorRules');
      if (isDeepStrictEqual(before, rules)) return;
      state.set('doorRules', rules);
      if (!before) return countFromZero(rules);
      if (!state.get('recount')) state.set('recount', startOf(before, rules));
      step();
    },

    rulesByRow() {
      const [recount, rules = plainRules] = [state.get('recount'), state.get('doorRules')];
      if (!recount) return () => rules;
      return (row) => (row > recount.after && row <= recount.upTo ? recount.from : recount.to);
    },

    hasWork: () => state.get('recount') !== undefined,
    step: () => db.transaction(step),
  };
}
