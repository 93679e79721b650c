import type { Attendee } from '#shared/attendees/attendee';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { conflictsOf } from '#shared/checkIn/conflicts';
import type { Sqlite } from '#electron/database/sqlite';
import { romanised } from '../search/kana';
import { createSearchIndex, type RowChange } from '../search/searchIndex';
import { sortKeyOf } from '../search/words';

/** Someone whom the hub has not numbered yet is newer than everyone whom it has. */
const unnumbered = 2 ** 31;

/** The lists that have admitted someone, as "|main|dinner|". */
function admittedTo({ checkIns }: Attendee): string {
  const entries = activeFacts(checkIns).filter(({ kind }) => kind === 'in');
  return `|${[...new Set(entries.map(({ listId }) => `${listId}|`))].join('')}`;
}

const ifListed = (attendee: Attendee | undefined): Attendee | undefined =>
  attendee?.deleted ? undefined : attendee;

/** Returns the function that brings the tables which follow from the attendees in line with them. */
export function createAttendeeIndex(db: Sqlite): (changes: RowChange[]) => void {
  const indexForSearch = createSearchIndex(db);

  function list({ row, before, after }: RowChange): void {
    if (after) {
      db.run(
        'INSERT OR REPLACE INTO listed (row, sort_key, status, admitted_to, recency) VALUES (?, ?, ?, ?, ?)',
        ...[
          row,
          sortKeyOf(after.nameReading ? romanised(after.nameReading) : after.name),
          after.status,
          admittedTo(after),
          after.number ?? unnumbered + row,
        ],
      );
    } else if (before) db.run('DELETE FROM listed WHERE row = ?', row);
  }

  return (changes) => {
    for (const { row, before, after } of changes) {
      if (after && conflictsOf(after).length > 0)
        db.run('INSERT OR IGNORE INTO conflicted VALUES (?)', row);
      else if (before) db.run('DELETE FROM conflicted WHERE row = ?', row);
    }
    const listed = changes.map(({ row, before, after }) => ({
      row,
      before: ifListed(before),
      after: ifListed(after),
    }));
    listed.forEach(list);
    // Last and all together: most other statements make FTS5 write out what it has gathered so far.
    indexForSearch(listed);
  };
}
