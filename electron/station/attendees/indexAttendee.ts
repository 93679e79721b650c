import type { Attendee } from '../../../shared/attendees/attendee';
import { standingFacts } from '../../../shared/checkIn/checkInFact';
import { conflictsOf } from '../../../shared/checkIn/conflicts';
import type { Sqlite } from '../../database/sqlite';
import { indexForSearch } from '../search/searchIndex';
import { sortKeyOf } from '../search/words';

/** Someone whom the hub has not numbered yet is newer than everyone whom it has. */
const unnumbered = 2 ** 31;

/** The lists that have admitted someone, as "|main|dinner|". */
function admittedTo({ checkIns }: Attendee): string {
  const entries = standingFacts(checkIns).filter(({ kind }) => kind === 'in');
  return `|${[...new Set(entries.map(({ listId }) => `${listId}|`))].join('')}`;
}

/** Brings the tables that follow from the attendees in line with one change. */
export function indexAttendee(
  db: Sqlite,
  row: number,
  before: Attendee | undefined,
  after: Attendee | undefined,
): void {
  const [was, is] = [before, after].map((version) => (version?.deleted ? undefined : version));
  if (is) {
    db.run(
      'INSERT OR REPLACE INTO listed (row, sort_key, status, admitted_to, recency) VALUES (?, ?, ?, ?, ?)',
      ...[row, sortKeyOf(is.name), is.status, admittedTo(is), is.number ?? unnumbered + row],
    );
  } else if (was) db.run('DELETE FROM listed WHERE row = ?', row);
  indexForSearch(db, row, was, is);

  if (after && conflictsOf(after).length > 0)
    db.run('INSERT OR IGNORE INTO conflicted VALUES (?)', row);
  else if (before) db.run('DELETE FROM conflicted WHERE row = ?', row);
}
