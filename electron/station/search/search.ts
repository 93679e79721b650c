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
  /** Row numbers, best match first. */
  rows: number[];
  /** Whether the rows were found only by correcting typos. */
  approximate: boolean;
  terms: Term[];
  /** The rows that were found only by an add-on or a value in an imported column. */
  byValue?: Set<number>;
}

const maxWords = 8;

function termOf(word: string): Term {
  const [plain, speltOut, latin] = spellingsOf(word);
  // Only Latin words are transliterated: "Æ" should find "ae", but 王 should not find every Wang.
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
const prefixTerms = (tokens: string[]): string[] => tokens.map((token) => `"${token}"*`);

type TermMatcher = (term: Term, isLast: boolean) => string[];

function expressionFor(readings: Term[][], matcher: TermMatcher): string {
  const allOf = (terms: Term[]): string =>
    terms
      .map((term, at) => `(${matcher(term, at === terms.length - 1).join(' OR ')})`)
      .join(' AND ');
  return readings.map((terms) => `(${allOf(terms)})`).join(' OR ');
}

/** The whole-name key for each rotation of the words, so that "Vogt, Anna" finds "Anna Vogt". */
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

/** The rows in which each typed word is a prefix of a word of the name. Typos are not corrected. */
export function rowsNamedLike(db: Sqlite, query: string, limit: number): number[] {
  const words = wordsTyped(query).filter((word) => spellingsOf(word)[0]);
  if (words.length === 0 || words.length > maxWords) return [];
  const expression = expressionFor(readingsOf(words), ({ spellings }) => prefixTerms(spellings));
  return db
    .all<{ rowid: number }>(
      'SELECT rowid FROM search WHERE search MATCH ? LIMIT ?',
      `name: (${expression})`,
      limit,
    )
    .map(({ rowid }) => rowid);
}

/**
 * Queries the index tier by tier, best matches first, until it has `limit` rows. Nothing is scored,
 * so a query costs about the same however many people match.
 */
export function search(
  db: Sqlite,
  query: string,
  {
    limit,
    where = { sql: 'true', values: [] },
    namesOnly = false,
    keysOnly = false,
    withValues = false,
  }: {
    limit: number;
    where?: Condition;
    namesOnly?: boolean;
    keysOnly?: boolean;
    withValues?: boolean;
  },
): SearchResult {
  const isAddress = /\S@/.test(query);
  // Drops an e-mail address's top-level domain, which is slow to query because nearly everyone shares
  // it.
  const words = wordsTyped(isAddress ? query.replace(/(?<=@\S+)\.\w*\s*$/, '') : query)
    .filter((word) => spellingsOf(word)[0])
    .slice(0, maxWords);
  if (words.length === 0) return { rows: [], approximate: false, terms: [] };
  const readings = isAddress ? [words.map(termOf)] : readingsOf(words);
  const found = new Set<number>();
  const asked = new Set<string>();

  function runQuery(expression: string, { realNamesFirst = false } = {}): void {
    if (asked.has(expression)) return;
    asked.add(expression);
    // Without MATERIALIZED, SQLite would sort every match before applying the limit.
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
  function searchTier(place: 'name' | 'anywhere', matcher: TermMatcher): void {
    if (found.size >= limit || (place === 'name' ? isAddress : namesOnly)) return;
    const expression = expressionFor(readings, matcher);
    if (place === 'name') runQuery(`name: (${expression})`, { realNamesFirst: true });
    else runQuery(expression);
  }

  function rowsWithValue(matcher: TermMatcher): { row: number }[] {
    return db.all<{ row: number }>(
      `WITH first AS MATERIALIZED (
         SELECT row, sort_key FROM value_search CROSS JOIN held_values ON value_id = value_search.rowid
         CROSS JOIN listed USING (row) WHERE value_search MATCH ? AND ${where.sql} LIMIT ?)
       SELECT row FROM first ORDER BY sort_key, row`,
      ...[expressionFor(readings, matcher), ...where.values, limit + found.size],
    );
  }

  const exactly: TermMatcher = ({ spellings }) => whole(spellings);
  const byPrefix: TermMatcher = ({ spellings }) => prefixTerms(spellings);
  function corrected(term: Term): Corrections {
    // Typos are corrected only in words as typed, not in words that were joined together.
    const isTyped = readings[0]?.includes(term);
    return (term.corrections ??= correctionsOf(db, isTyped ? term.latin : ''));
  }
  const withTypos: TermMatcher = (term) => [
    ...prefixTerms(term.spellings),
    ...whole(corrected(term).words),
    ...(term.latin.length > 2 ? whole([term.latin, consonantsOf(term.latin)]) : []),
  ];

  if (!namesOnly) runQuery(`"${keyOf(query)}"`);
  // While the word index is incomplete, a name search would miss people and could look like a unique
  // match.
  if (keysOnly)
    return { rows: [...found].slice(0, limit), approximate: false, terms: readings.flat() };
  if (words.length > 1 && !isAddress)
    runQuery(
      `(${whole(rotatedKeys(words)).join(' OR ')}) AND name: (${expressionFor(readings, exactly)})`,
    );
  searchTier('name', exactly);
  // A single letter skips this tier, where it would match abbreviations such as "S.A.".
  const isOneLetter = /^[a-z]$/i.test(words.join(''));
  if (!isOneLetter) searchTier('anywhere', exactly);
  searchTier('name', (term, isLast) => (isLast ? byPrefix : exactly)(term, isLast));
  searchTier('name', byPrefix);
  searchTier('anywhere', byPrefix);
  // Values come before guesses at a typo, or "vegan" would list every Megan first.
  const byValue = new Set<number>();
  const byStart = withValues && !isOneLetter && found.size < limit ? rowsWithValue(byPrefix) : [];
  // Most queries begin no value, and so need no second look for whole words.
  for (const { row } of byStart.length > 0 ? [...rowsWithValue(exactly), ...byStart] : [])
    if (!found.has(row)) byValue.add(row);
  for (const row of byValue) found.add(row);
  const approximate = found.size === 0;
  searchTier('name', withTypos);
  searchTier('anywhere', (term, isLast) => [
    ...withTypos(term, isLast),
    ...prefixTerms(corrected(term).beginnings),
  ]);

  return {
    rows: [...found].slice(0, limit),
    approximate: approximate && found.size > 0,
    terms: [...new Set(readings.flat())],
    byValue,
  };
}
