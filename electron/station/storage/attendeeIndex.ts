import type { Attendee } from '#shared/attendees/attendee';

import { conflictsOf } from '#shared/checkIn/conflicts';
import type { DoorRules, Scope } from '#shared/checkIn/doorRules';
import { arrivalsOf } from '#shared/counts/attendance';
import type { Sqlite } from '#electron/database/sqlite';
import { romanised } from '../search/kana';
import { createSearchIndex, type RowChange } from '../search/searchIndex';
import { sortKeyOf } from '../search/words';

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

export type AttendeeIndex = (changes: RowChange[], rules: DoorRules) => void;

const ifListed = (attendee: Attendee | undefined): Attendee | undefined =>
  attendee?.deleted ? undefined : attendee;

/** Returns the function that brings the tables which follow from the attendees in line with them. */
export function createAttendeeIndex(db: Sqlite): AttendeeIndex {
  const indexForSearch = createSearchIndex(db);

  function list({ row, before, after }: RowChange, rules: DoorRules): void {
    if (after) {
      db.run(
        'INSERT OR REPLACE INTO listed (row, sort_key, status, admitted_to, ticket_type, recency) VALUES (?, ?, ?, ?, ?, ?)',
        ...[
          row,
          sortKeyOf(after.nameReading ? romanised(after.nameReading) : after.name),
          after.status,
          admittedTo(after, rules),
          after.ticketType ?? '',
          after.number ?? unnumbered + row,
        ],
      );
    } else if (before) db.run('DELETE FROM listed WHERE row = ?', row);
  }

  return (changes, rules) => {
    for (const { row, before, after } of changes) {
      if (after && conflictsOf(after, rules).length > 0)
        db.run('INSERT OR IGNORE INTO conflicted VALUES (?)', row);
      else if (before) db.run('DELETE FROM conflicted WHERE row = ?', row);
    }
    const listed = changes.map(({ row, before, after }) => ({
      row,
      before: ifListed(before),
      after: ifListed(after),
    }));
    for (const change of listed) list(change, rules);
    // Last and all together: most other statements make FTS5 write out what it has gathered so far.
    indexForSearch(listed);
  };
}
