import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { survivorIn } from '#shared/attendees/survivorIn';
import { attendeeFilters, filterCounts, type FilterScope } from '#shared/counts/tallies';
import {
  maxMatches,
  type ListFilter,
  type ListPage,
  type ListQuery,
  type ListRow,
} from '#shared/screens/attendeeList';
import type { Sqlite, SqlValue } from '#electron/database/sqlite';
import { highlighterFor, valueMatchIn } from '../search/highlight';
import { rowsNamedLike, rowsWithToken, search, type Condition } from '../search/search';
import { keyOf, replacedKeyOf } from '../search/words';
import {
  allOf,
  conditionFor,
  conditionOf,
  narrowingOf,
  scopeOf,
  type ListContext,
} from './listConditions';
import type { RecordLoader } from './recordLoader';
import type { Replica } from './replica';

/** Every way of reading attendees from the replica. */
export interface AttendeeDirectory {
  /** Finds deleted attendees too. */
  get(id: string): Attendee | undefined;
  /** The attendee, or the one that they were merged into. */
  survivorOf(id: string): Attendee | undefined;
  /** Everyone on the list, oldest first. */
  everyone(): Attendee[];
  newest(count: number): Attendee[];
  page(query: ListQuery): ListPage;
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
  /** The ids of everyone whom a filter shows, in the list's order. */
  idsOf(filter: ListFilter): string[];
}

export function createAttendeeDirectory(
  db: Sqlite,
  replica: Pick<Replica, 'get'>,
  {
    loadRecord,
    context,
    hasAllWords,
  }: { loadRecord: RecordLoader; context: ListContext; hasAllWords(): boolean },
): AttendeeDirectory {
  const rowsOf = (sql: string, ...values: SqlValue[]): number[] =>
    db.all<{ row: number }>(sql, ...values).map(({ row }) => row);

  function load(rows: number[]): Omit<ListRow, 'matches'>[] {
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

  function countsAmong(people: Condition, scope: FilterScope): ListPage['counts'] {
    const conditions = attendeeFilters.map((filter) => conditionFor(filter, scope, context));
    const columns = conditions.map(
      ({ sql }, at) => `count(*) FILTER (WHERE ${sql}) AS "${attendeeFilters[at]}"`,
    );
    const values = [...conditions.flatMap((condition) => condition.values), ...people.values];
    return db.get(`SELECT ${columns.join()} FROM listed WHERE ${people.sql}`, ...values);
  }

  const directory: AttendeeDirectory = {
    get: (id) => replica.get('attendee', id),

    survivorOf: (id) => survivorIn(directory.get, id),

    everyone: () => attendeesAt(rowsOf('SELECT row FROM listed ORDER BY recency')),

    newest: (count) =>
      attendeesAt(rowsOf('SELECT row FROM listed ORDER BY recency DESC LIMIT ?', count)),

    page({ query, offset, limit, ...list }) {
      const scope = scopeOf(list);
      const where = conditionOf(list, context);
      if (query.trim() === '') {
        const narrowing = narrowingOf(list, context.groups);
        const counts = narrowing.length > 0 ? countsAmong(allOf(...narrowing), scope) : undefined;
        const sql = `SELECT row FROM listed WHERE ${where.sql} ORDER BY sort_key, row LIMIT ? OFFSET ?`;
        const rows = load(rowsOf(sql, ...where.values, limit, offset)).map((row) => ({
          ...row,
          matches: {},
        }));
        return {
          total: (counts ?? filterCounts(context.tallies(), scope, context.doorRules()))[
            list.filter
          ],
          counts,
          cutShort: false,
          approximate: false,
          rows,
        };
      }
      const { rows, approximate, terms, byValue } = search(db, query, {
        limit: maxMatches + 1,
        where,
        keysOnly: !hasAllWords(),
        withValues: true,
      });
      const shown = load(rows.slice(offset, Math.min(offset + limit, maxMatches)));
      const highlight = highlighterFor(terms);
      return {
        total: Math.min(rows.length, maxMatches),
        cutShort: rows.length > maxMatches,
        approximate,
        rows: shown.map((row, at) =>
          byValue?.has(rows[offset + at] ?? 0)
            ? { ...row, matches: {}, valueMatch: valueMatchIn(row.attendee, terms) }
            : { ...row, matches: highlight(row.attendee) },
        ),
      };
    },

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

    idsOf(filter) {
      const { sql, values } = conditionOf(filter, context);
      return db
        .all<{ id: string }>(
          `SELECT records.id FROM listed CROSS JOIN records USING (row) WHERE ${sql} ORDER BY sort_key, row`,
          ...values,
        )
        .map(({ id }) => id);
    },
  };
  return directory;
}
