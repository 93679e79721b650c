import { isDeepStrictEqual } from 'node:util';
import { codesOf, replacedCodesOf, type Attendee } from '#shared/attendees/attendee';
import type { Sqlite } from '#electron/database/sqlite';
import { createSegmentMerger, type SegmentMerger } from './segmentMerger';
import { tokensOf, tokensOfReading, type Tokens } from './tokens';
import { keyOf, cachedSpellings, replacedKeyOf } from './words';

// Each attendee has two entries in the index. One holds the words for the search. The other holds
// keys: whole codes, e-mail addresses and names, which are all that a scan needs.

/** Added to a row's number to give the rowid of its entry of keys. */
export const keysOffset = 2 ** 32;

/** One attendee's place in the replica, before and after a transaction. */
export interface RowChange {
  row: number;
  before: Attendee | undefined;
  after: Attendee | undefined;
}

export interface SearchIndex {
  /** Reindexes the rows whose text has changed. Rows above `wordsUpTo` get only their keys. */
  follow(changes: RowChange[], wordsUpTo: number): void;
  /** Indexes the words of rows that so far have only their keys. */
  addWords(entries: { row: number; attendee: Attendee }[]): void;
  merger: SegmentMerger;
}

const present = (texts: (string | null | undefined)[]): string[] =>
  texts.filter((text): text is string => Boolean(text));

const allCodesOf = (attendee: Attendee): string[] =>
  present([...codesOf(attendee), attendee.orderNumber, attendee.number?.toString()]);

function keysOf(attendee: Attendee): string {
  const { name, email, emailDigest, externalId } = attendee;
  return present([name, email, emailDigest, externalId, ...allCodesOf(attendee)])
    .map(keyOf)
    .concat(replacedCodesOf(attendee).map(replacedKeyOf))
    .join(' ');
}

const searchedFields = [
  'name',
  'preferredName',
  'nameReading',
  'company',
  'buyer',
  'email',
  'buyerEmail',
  'emailDigest',
  'externalId',
] as const;

const hasSameText = (a: Attendee, b: Attendee): boolean =>
  searchedFields.every((field) => a[field] === b[field]) &&
  isDeepStrictEqual(allCodesOf(a), allCodesOf(b)) &&
  isDeepStrictEqual(replacedCodesOf(a), replacedCodesOf(b));

export function createSearchIndex(db: Sqlite): SearchIndex {
  const merger = createSegmentMerger(db);
  const spell = cachedSpellings(5_000);
  const tokensIn = (text: string): Tokens => tokensOf(text, spell);

  function addWords(entries: { row: number; attendee: Attendee }[]): void {
    const seenWords = new Set<string>();
    function entryText({ words, runs }: Tokens): string {
      for (const word of words) seenWords.add(word);
      // Joined words also go into the typo vocabulary when one part is very short, as in "O'Dwyer".
      if (words.some((word) => word.length <= 2)) for (const run of runs) seenWords.add(run);
      return `${words.join(' ')} ${runs.join(' ')} `;
    }
    const phrases = new Map<string, string>();

    for (const { row, attendee } of entries) {
      const { name, preferredName, nameReading, company, buyer, email, buyerEmail } = attendee;
      let names = nameReading ? entryText(tokensOfReading(nameReading)) : '';
      for (const text of present([name, preferredName])) names += entryText(tokensIn(text));
      // The whole-name key is repeated in this entry, because a search combines it with the name's
      // words.
      let other = name ? `${keyOf(name)} ` : '';
      for (const text of present([company, buyer])) {
        if (!phrases.has(text)) phrases.set(text, entryText(tokensIn(text)));
        other += phrases.get(text);
      }
      for (const text of present([email, buyerEmail]))
        other += entryText({ words: tokensIn(text).words, runs: [] });
      for (const { words, runs } of allCodesOf(attendee).map(tokensIn))
        other += `${words.concat(runs).join(' ')} `;
      db.run('INSERT INTO search (rowid, name, other) VALUES (?, ?, ?)', row, names, other);
    }
    merger.noteNewEntries(entries.length);
    // The vocabulary for correcting typos. Stale words are harmless, so none is removed.
    const vocabulary = [...seenWords].filter((word) => /^[a-z]{2,}$/.test(word));
    if (vocabulary.length > 0)
      db.run(
        'INSERT OR IGNORE INTO search_words SELECT value FROM json_each(?)',
        JSON.stringify(vocabulary),
      );
  }

  return {
    addWords,
    merger,

    follow(changes, wordsUpTo) {
      const changed = changes.filter(
        ({ before, after }) => !(before && after && hasSameText(before, after)),
      );
      // FTS5 flushes its buffer whenever a rowid is lower than the last, so word and key entries are
      // written in separate passes.
      for (const offset of [0, keysOffset])
        for (const { row, before } of changed)
          if (before) db.run('DELETE FROM search WHERE rowid = ?', row + offset);
      const entries = changed.flatMap(({ row, after }) => (after ? { row, attendee: after } : []));
      addWords(entries.filter(({ row }) => row <= wordsUpTo));
      for (const { row, attendee } of entries)
        db.run(
          'INSERT INTO search (rowid, other) VALUES (?, ?)',
          row + keysOffset,
          keysOf(attendee),
        );
    },
  };
}
