import type { Sqlite } from '#electron/database/sqlite';
import { realNameTokens } from './tokens';

/** The rows that matched only by preferred name. `spellings` has those of each typed word. */
export function matchedByNickname(db: Sqlite, rows: number[], spellings: string[][]): Set<number> {
  const nicknamed = db.all<{ row: number; name: string | null; nameReading: string | null }>(
    `SELECT row, body ->> 'name' AS name, body ->> 'nameReading' AS nameReading FROM (
       SELECT row, coalesce(pending, confirmed) AS body FROM json_each(?) CROSS JOIN records ON row = value)
     WHERE NOT instr(body, '"preferredName":null')`,
    JSON.stringify(rows),
  );
  return new Set(
    nicknamed.flatMap((attendee) => {
      const tokens = realNameTokens(attendee).flatMap(({ words, runs }) => [...words, ...runs]);
      const isInName = (word: string[]): boolean =>
        word.some((spelling) => tokens.some((token) => token.startsWith(spelling)));
      return spellings.every(isInName) ? [] : attendee.row;
    }),
  );
}
