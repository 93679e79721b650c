import type { Attendee } from '#shared/attendees/attendee';
import type { Scope } from '#shared/checkIn/doorRules';
import { attendeeFilters, filterCounts, type FilterScope } from '#shared/counts/tallies';
import {
  listedFields,
  maxMatches,
  type Found,
  type ListedAttendee,
  type ListPage,
  type ListQuery,
  type ListRow,
} from '#shared/screens/attendeeList';
import type { Sqlite } from '#electron/database/sqlite';
import { highlighterFor, valueMatchIn } from '../search/highlight';
import { search, type Condition } from '../search/search';
import { scopeToken } from './attendeeIndex';
import {
  allOf,
  conditionFor,
  conditionOf,
  narrowingOf,
  scopeOf,
  type ListContext,
} from './listConditions';

/** The people whom a query finds, a page at a time. */
export interface ListPages {
  /** With each person's whole record. */
  page(query: ListQuery): ListPage<Found>;
  /** With only what the desk's list shows, which costs the same however long a person's history is. */
  rows(query: ListQuery): ListPage;
}

export interface PageSources {
  context: ListContext;
  hasAllWords(): boolean;
  loadWhole(rows: number[]): { attendee: Attendee; unsent: boolean }[];
}

const listedPaths = listedFields.map((field) => `'$.${field}'`).join();

export function createListPages(
  db: Sqlite,
  { context, hasAllWords, loadWhole }: PageSources,
): ListPages {
  function loadListed(rows: number[], scope: Scope): Omit<ListRow, 'matches'>[] {
    const found = db.all<{ fields: string; stays: string; unsent: number; admitted: number }>(
      `SELECT json_extract(coalesce(pending, confirmed), ${listedPaths}) AS fields, open_stays AS stays,
         pending IS NOT NULL AS unsent, instr(admitted_to, ?) AS admitted
       FROM json_each(?) CROSS JOIN listed ON row = value CROSS JOIN records USING (row) ORDER BY key`,
      ...[`|${scopeToken(scope)}|`, JSON.stringify(rows)],
    );
    return found.map(({ fields, stays, unsent, admitted }) => {
      const values: unknown[] = JSON.parse(fields);
      const entries = listedFields.map((field, at) => [field, values[at]]);
      return {
        attendee: Object.fromEntries(entries) as ListedAttendee,
        unsent: unsent === 1,
        openStays: JSON.parse(stays),
        wasAdmitted: admitted > 0,
      };
    });
  }

  function countsAmong(people: Condition, scope: FilterScope): ListPage['counts'] {
    const conditions = attendeeFilters.map((filter) => conditionFor(filter, scope, context));
    const columns = conditions.map(
      ({ sql }, at) => `count(*) FILTER (WHERE ${sql}) AS "${attendeeFilters[at]}"`,
    );
    const values = [...conditions.flatMap((condition) => condition.values), ...people.values];
    return db.get(`SELECT ${columns.join()} FROM listed WHERE ${people.sql}`, ...values);
  }

  function pageOf<Loaded extends { attendee: ListedAttendee }>(
    { query, offset, limit, ...list }: ListQuery,
    load: (rows: number[], scope: Scope) => Loaded[],
  ): ListPage<Loaded & Pick<Found, 'matches' | 'valueMatch'>> {
    const scope = scopeOf(list);
    const where = conditionOf(list, context);
    if (query.trim() === '') {
      const narrowing = narrowingOf(list, context.groups);
      const counts = narrowing.length > 0 ? countsAmong(allOf(...narrowing), scope) : undefined;
      const sql = `SELECT row FROM listed WHERE ${where.sql} ORDER BY sort_key, row LIMIT ? OFFSET ?`;
      const rows = db
        .all<{ row: number }>(sql, ...where.values, limit, offset)
        .map(({ row }) => row);
      return {
        total: (counts ?? filterCounts(context.tallies(), scope, context.doorRules()))[list.filter],
        counts,
        cutShort: false,
        approximate: false,
        rows: load(rows, scope).map((loaded) => ({ ...loaded, matches: {} })),
      };
    }
    const { rows, approximate, terms, byValue } = search(db, query, {
      limit: maxMatches + 1,
      where,
      keysOnly: !hasAllWords(),
      withValues: true,
    });
    const shown = rows.slice(offset, Math.min(offset + limit, maxMatches));
    const highlight = highlighterFor(terms);
    return {
      total: Math.min(rows.length, maxMatches),
      cutShort: rows.length > maxMatches,
      approximate,
      rows: load(shown, scope).map((loaded, at) => {
        const row = shown[at] ?? 0;
        const [whole] = byValue?.has(row) ? loadWhole([row]) : [];
        return whole
          ? { ...loaded, matches: {}, valueMatch: valueMatchIn(whole.attendee, terms) }
          : { ...loaded, matches: highlight(loaded.attendee) };
      }),
    };
  }

  return {
    page: (query) => pageOf(query, loadWhole),
    rows: (query) => pageOf(query, loadListed),
  };
}
