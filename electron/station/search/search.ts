import type { Sqlite, SqlValue } from '#electron/database/sqlite';
import { kanaSpellingsOf } from './kana';
import { matchedByNickname } from './nicknames';
import { keysOffset } from './searchIndex';
import { correctionsOf, type Corrections } from './typos';
import { consonantsOf, isEastAsian, keyOf, spellingsOf, wordsTyped } from './words';

/** A condition on the table `listed`. */
export interface Condition {
  sql: string;
  values: SqlValue[];
}

/** One typed word, or several run together. */
export interface Term {
  spellings: string[];
  latin: string;
  /** Filled in only if the search got as far as looking for typos. */
  corrections?: Corrections;
}

export interface SearchResult {
  /** Best first. */
  rows: number[];
  /** Nothing matched as it was typed. */
  approximate: boolean;
  terms: Term[];
}

const maxWords = 8;

function termOf(word: string): Term {
  const [plain, speltOut, latin] = spellingsOf(word);
  // "Æ" is "ae" to everyone, but 王 is not every Wang.
  const spellings = /\p{sc=Latin}/u.test(word)
    ? [plain, speltOut, latin]
    : [plain, ...kanaSpellingsOf(word)];
  return {
    spellings: [...new Set(spellings)].filter(Boolean),
    latin: isEastAsian(word) ? '' : latin,
  };
}

/** The words as typed, and run together, so that "mac donald" finds "MacDonald". */
function readingsOf(words: string[]): Term[][] {
  const terms = words.map(termOf);
  const pairs = words.slice(1).map((word, at) => terms.toSpliced(at, 2, termOf(words[at] + word)));
  const whole = words.length > 2 ? [[termOf(words.join(''))]] : [];
  return [terms, ...(words.length <= 4 ? pairs : []), ...whole];
}

// Tokens hold only letters and digits, and are quoted, so nothing typed is ever query syntax.
const whole = (tokens: string[]): string[] => tokens.map((token) => `"${token}"`);
const begun = (tokens: string[]): string[] => tokens.map((token) => `"${token}"*`);

type Way = (term: Term, isLast: boolean) => string[];

function expressionFor(readings: Term[][], way: Way): string {
  const allOf = (terms: Term[]): string =>
    terms.map((term, at) => `(${way(term, at === terms.length - 1).join(' OR ')})`).join(' AND ');
  return readings.map((terms) => `(${allOf(terms)})`).join(' OR ');
}

/** The keys of a whole name that was typed from any of its words on, as in "Vogt, Anna". */
const rotatedKeys = (words: string[]): string[] =>
  words.map((_, at) => keyOf([...words.slice(at), ...words.slice(0, at)].join(' ')));

const rowOfEntry = `search.rowid % ${keysOffset}`;

/** The rows that have any of these keys. */
export function rowsWithToken(db: Sqlite, ...tokens: string[]): number[] {
  return db
    .all<{ row: number }>(
      `SELECT DISTINCT ${rowOfEntry} AS row FROM search WHERE search MATCH ? ORDER BY row`,
      whole(tokens).join(' OR '),
    )
    .map(({ row }) => row);
}

/** Rows in whose name every typed word, as it was typed, begins a word. */
export function rowsNamedLike(db: Sqlite, query: string, limit: number): number[] {
  const words = wordsTyped(query).filter((word) => spellingsOf(word)[0]);
  if (words.length === 0 || words.length > maxWords) return [];
  const expression = expressionFor(readingsOf(words), ({ spellings }) => begun(spellings));
  return db
    .all<{ rowid: number }>(
      'SELECT rowid FROM search WHERE search MATCH ? LIMIT ?',
      `name: (${expression})`,
      limit,
    )
    .map(({ rowid }) => rowid);
}

/**
 * Asks the index for one tier of matches after another, from the best down, and stops when it has
 * enough. Nothing is scored, so a query costs about the same however many people would match.
 */
export function search(
  db: Sqlite,
  query: string,
  {
    limit,
    where = { sql: 'true', values: [] },
    namesOnly = false,
    keysOnly = false,
  }: { limit: number; where?: Condition; namesOnly?: boolean; keysOnly?: boolean },
): SearchResult {
  const isAddress = /\S@/.test(query);
  // Nearly everyone's address has the same ending, which makes it slow to ask for and tells nothing.
  const words = wordsTyped(isAddress ? query.replace(/(?<=@\S+)\.\w*\s*$/, '') : query)
    .filter((word) => spellingsOf(word)[0])
    .slice(0, maxWords);
  if (words.length === 0) return { rows: [], approximate: false, terms: [] };
  const readings = isAddress ? [words.map(termOf)] : readingsOf(words);
  const found = new Set<number>();
  const asked = new Set<string>();

  function ask(expression: string, { realNamesFirst = false } = {}): void {
    if (asked.has(expression)) return;
    asked.add(expression);
    // Left to itself, SQLite would sort every match before it takes the first few.
    const rows = db
      .all<{ row: number }>(
        `WITH first AS MATERIALIZED (
           SELECT row, sort_key FROM search CROSS JOIN listed ON row = ${rowOfEntry}
           WHERE search MATCH ? AND ${where.sql} LIMIT ?)
         SELECT row FROM first ORDER BY sort_key, row`,
        ...[expression, ...where.values, limit + found.size],
      )
      .map(({ row }) => row)
      .filter((row) => !found.has(row));
    const typed = readings[0]?.map(({ spellings }) => spellings) ?? [];
    const last = realNamesFirst && rows.length > 1 ? matchedByNickname(db, rows, typed) : undefined;
    for (const row of rows) if (!last?.has(row)) found.add(row);
    for (const row of rows) found.add(row);
  }
  function tier(place: 'name' | 'anywhere', way: Way): void {
    if (found.size >= limit || (place === 'name' ? isAddress : namesOnly)) return;
    const expression = expressionFor(readings, way);
    if (place === 'name') ask(`name: (${expression})`, { realNamesFirst: true });
    else ask(expression);
  }

  const exactly: Way = ({ spellings }) => whole(spellings);
  const beginning: Way = ({ spellings }) => begun(spellings);
  function corrected(term: Term): Corrections {
    // A run of typed words is already a guess. It gets no second one.
    const isTyped = readings[0]?.includes(term);
    return (term.corrections ??= correctionsOf(db, isTyped ? term.latin : ''));
  }
  const nearly: Way = (term) => [
    ...begun(term.spellings),
    ...whole(corrected(term).words),
    ...(term.latin.length > 2 ? whole([term.latin, consonantsOf(term.latin)]) : []),
  ];

  if (!namesOnly) ask(`"${keyOf(query)}"`);
  // With only some people's words in the index, a name would seem to fit fewer people than it does.
  if (keysOnly)
    return { rows: [...found].slice(0, limit), approximate: false, terms: readings.flat() };
  if (words.length > 1 && !isAddress)
    ask(
      `(${whole(rotatedKeys(words)).join(' OR ')}) AND name: (${expressionFor(readings, exactly)})`,
    );
  tier('name', exactly);
  // One letter is a word only by accident, as in "S.A.".
  if (!/^[a-z]$/i.test(words.join(''))) tier('anywhere', exactly);
  tier('name', (term, isLast) => (isLast ? beginning : exactly)(term, isLast));
  tier('name', beginning);
  tier('anywhere', beginning);
  const approximate = found.size === 0;
  tier('name', nearly);
  tier('anywhere', (term, isLast) => [
    ...nearly(term, isLast),
    ...begun(corrected(term).beginnings),
  ]);

  return {
    rows: [...found].slice(0, limit),
    approximate: approximate && found.size > 0,
    terms: [...new Set(readings.flat())],
  };
}
