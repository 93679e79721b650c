import type { Attendee } from '#shared/attendees/attendee';
import { ownDaysOf } from '#shared/checkIn/audience';
import { conflictsOf } from '#shared/checkIn/conflicts';
import type { DoorRules, Scope } from '#shared/checkIn/doorRules';
import { openStaysOf } from '#shared/checkIn/stays';
import { arrivalsOf, insideTallies } from '#shared/counts/attendance';
import { listsCounting } from '#shared/counts/audienceTallies';
import { paymentsOf } from '#shared/payments/deskPayments';
import type { Sqlite } from '#electron/database/sqlite';

import type { RowChange } from '../search/searchIndex';
import type { ListOrder } from './listOrder';

const sortedFields = ['name', 'nameReading', 'firstName', 'lastName'] as const;

/** Someone whom the hub has not numbered yet is newer than everyone whom it has. */
const unnumbered = 2 ** 31;

export const scopeToken = ({ listId, day }: Scope): string => (day ? `${listId}@${day}` : listId);

/** The lists that have admitted someone, as "|main|main@2026-05-04|dinner|". */
function admittedTo({ checkIns }: Attendee, rules: DoorRules): string {
  const scopes = arrivalsOf(checkIns, rules).filter(
    ({ listId, day }) => !day || rules.eachDay.includes(listId),
  );
  return `|${scopes.map((scope) => `${scopeToken(scope)}|`).join('')}`;
}

export const bookedToken = (listId: string): string => `booked:${listId}`;

/** What someone has booked and where they are inside, as "|booked:dinner|inside:main|", and their own days. */
export function standingOf(attendee: Attendee, rules: DoorRules): [string, string, string] {
  const booked = listsCounting(attendee, rules).flatMap(({ id, requires }) =>
    requires ? bookedToken(id) : [],
  );
  const inside = attendee.checkIns.length > 0 ? insideTallies(attendee.checkIns, rules) : [];
  return [['', ...booked, ...inside, ''].join('|'), ...ownDaysOf(attendee, rules)];
}

type RulesAt = (row: number) => DoorRules;

export type AttendeeIndex = (changes: RowChange[], rulesAt: RulesAt) => void;

const hasPaid = (attendee: Attendee | undefined): boolean =>
  attendee?.history !== undefined && paymentsOf(attendee).length > 0;

const ifListed = (attendee: Attendee | undefined): Attendee | undefined =>
  attendee?.deleted ? undefined : attendee;

/**
 * Returns the function that updates the list's, the conflicts', the payers' and the search's tables after attendees
 * have changed.
 */
export function createAttendeeIndex(
  db: Sqlite,
  order: ListOrder,
  indexForSearch: (changes: RowChange[]) => void,
): AttendeeIndex {
  function list(changes: RowChange[], rulesAt: RulesAt): void {
    let keyOf: ReturnType<ListOrder['sortKeys']> | undefined;
    for (const { row, before, after } of changes) {
      if (!after) {
        if (before) db.run('DELETE FROM listed WHERE row = ?', row);
        continue;
      }
      const rules = rulesAt(row);
      const values = [
        after.status,
        admittedTo(after, rules),
        JSON.stringify(openStaysOf(after.checkIns, rules)),
        ...standingOf(after, rules),
        after.ticketType ?? '',
        after.number ?? unnumbered + row,
        row,
      ];
      if (before && sortedFields.every((field) => before[field] === after[field])) {
        db.run(
          'UPDATE listed SET (status, admitted_to, open_stays, standing, first_day, last_day, ticket_type, recency) = (?, ?, ?, ?, ?, ?, ?, ?) WHERE row = ?',
          ...values,
        );
      } else {
        db.run(
          'INSERT OR REPLACE INTO listed (status, admitted_to, open_stays, standing, first_day, last_day, ticket_type, recency, row, sort_key) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
          ...[...values, (keyOf ??= order.sortKeys())(after)],
        );
      }
    }
  }

  return (changes, rulesAt) => {
    if (changes.length === 0) return;
    for (const { row, before, after } of changes) {
      if (after && conflictsOf(after, rulesAt(row)).length > 0)
        db.run('INSERT OR IGNORE INTO conflicted VALUES (?)', row);
      else if (before) db.run('DELETE FROM conflicted WHERE row = ?', row);
      if (hasPaid(after)) db.run('INSERT OR IGNORE INTO payers VALUES (?)', row);
      else if (hasPaid(before)) db.run('DELETE FROM payers WHERE row = ?', row);
    }
    const listed = changes.map(({ row, before, after }) => ({
      row,
      before: ifListed(before),
      after: ifListed(after),
    }));
    list(listed, rulesAt);
    // The search index is updated last and in one go: most other statements make FTS5 flush its buffer.
    indexForSearch(listed);
  };
}
