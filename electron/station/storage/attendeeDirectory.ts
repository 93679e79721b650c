import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { survivorIn } from '#shared/attendees/survivorIn';
import type { Found, ListFilter } from '#shared/screens/attendeeList';
import { chunksOf } from '#electron/database/chunksOf';
import type { Sqlite, SqlValue } from '#electron/database/sqlite';
import { rowsNamedLike, rowsWithToken, search } from '../search/search';
import { keyOf, replacedKeyOf } from '../search/words';
import { conditionOf } from './listConditions';
import { createListPages, type ListPages, type PageSources } from './listPages';
import type { RecordLoader } from './recordLoader';
import type { Replica } from './replica';

/** Every way of reading attendees from the replica. */
export interface AttendeeDirectory extends ListPages {
  /** Finds deleted attendees too. */
  get(id: string): Attendee | undefined;
  /** The attendee, or the one that they were merged into. */
  survivorOf(id: string): Attendee | undefined;
  /** Everyone on the list, oldest first. */
  everyone(): Attendee[];
  newest(count: number): Attendee[];
  /** How many come before this attendee in the whole list. */
  placeOf(id: string): number;
  /** The best matches for a query, up to `limit`. */
  find(query: string, options: { limit: number; namesOnly?: boolean }): Attendee[];
  /** Attendees in whose name each typed word begins a word, up to `limit` and in no order. */
  namedLike(query: string, limit: number): Attendee[];
  /** Attendees whose whole name, e-mail, code or order number is this text, ignoring case and punctuation. */
  withKey(text: string): Attendee[];
  withCode(code: string): Attendee | undefined;
  /** Attendees who have this code or had it before it was replaced, ignoring case and punctuation. */
  everWithCode(code: string): Attendee[];
  conflicted(limit: number): Attendee[];
  /** Everyone who has paid at a desk, even if they have been deleted since. */
  payers(): Attendee[];
  /** The ids of everyone whom a filter shows, in the list's order. Each slice is read when it is asked for. */
  idsOf(filter: ListFilter): Iterable<string[]>;
}

const idsPerSlice = 2_000;

export function createAttendeeDirectory(
  db: Sqlite,
  replica: Pick<Replica, 'get'>,
  {
    loadRecord,
    context,
    hasAllWords,
  }: Omit<PageSources, 'loadWhole'> & { loadRecord: RecordLoader },
): AttendeeDirectory {
  const rowsOf = (sql: string, ...values: SqlValue[]): number[] =>
    db.all<{ row: number }>(sql, ...values).map(({ row }) => row);

  function load(rows: number[]): Omit<Found, 'matches'>[] {
    const found = db.all<{ body: string; unsent: number }>(
      `SELECT coalesce(pending, confirmed) AS body, pending IS NOT NULL AS unsent
       FROM json_each(?) CROSS JOIN records ON row = value ORDER BY key`,
      JSON.stringify(rows),
    );
    return found.map(({ body, unsent }) => ({
      attendee: loadRecord('attendee', body),
      unsent: unsent === 1,
    }));
  }
  const attendeesAt = (rows: number[]): Attendee[] => load(rows).map(({ attendee }) => attendee);

  const directory: AttendeeDirectory = {
    ...createListPages(db, { context, hasAllWords, loadWhole: load }),

    get: (id) => replica.get('attendee', id),

    survivorOf: (id) => survivorIn(directory.get, id),

    everyone: () => attendeesAt(rowsOf('SELECT row FROM listed ORDER BY recency')),

    newest: (count) =>
      attendeesAt(rowsOf('SELECT row FROM listed ORDER BY recency DESC LIMIT ?', count)),

    placeOf: (id) =>
      db.get<{ place: number }>(
        `SELECT count(*) AS place FROM listed WHERE (sort_key, row) <
           (SELECT sort_key, row FROM records JOIN listed USING (row) WHERE kind = 'attendee' AND id = ?)`,
        id,
      )?.place ?? 0,

    find: (query, options) => attendeesAt(search(db, query, options).rows),

    namedLike: (query, limit) => attendeesAt(rowsNamedLike(db, query, limit)),

    withKey: (text) => attendeesAt(rowsWithToken(db, keyOf(text))),

    withCode: (code) =>
      directory.withKey(code).find((attendee) => codesOf(attendee).includes(code)),

    everWithCode: (code) => attendeesAt(rowsWithToken(db, keyOf(code), replacedKeyOf(code))),

    payers: () => attendeesAt(rowsOf('SELECT row FROM payers')),

    conflicted: (limit) =>
      attendeesAt(rowsOf('SELECT row FROM conflicted ORDER BY row LIMIT ?', limit)),

    *idsOf(filter) {
      const { sql, values } = conditionOf(filter, context);
      const found = db.get<{ rows: string }>(
        `SELECT json_group_array(row) AS rows FROM (SELECT row FROM listed WHERE ${sql} ORDER BY sort_key, row)`,
        ...values,
      );
      for (const rows of chunksOf(JSON.parse(found?.rows ?? '[]') as number[], idsPerSlice))
        yield db
          .all<{ id: string }>(
            // The filter is asked again, since a row may have gone to someone else meanwhile.
            `SELECT records.id FROM json_each(?) wanted CROSS JOIN listed ON listed.row = wanted.value
             CROSS JOIN records USING (row) WHERE ${sql} ORDER BY wanted.key`,
            ...[JSON.stringify(rows), ...values],
          )
          .map(({ id }) => id);
    },
  };
  return directory;
}
