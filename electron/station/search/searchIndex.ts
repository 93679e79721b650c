import { codesOf, replacedCodesOf, type Attendee } from '#shared/attendees/attendee';
import type { Sqlite } from '#electron/database/sqlite';
import { createSegmentMerger, type SegmentMerger } from './segmentMerger';
import { tokensOf, tokensOfReading, type Tokens } from './tokens';
import { keyOf, rememberingSpellings, replacedKeyOf } from './words';

// An attendee has two entries in the index. The one under their row has the words that a search looks
// for. The other has their keys: whole codes, addresses and names, which is all that a scan needs.

/** The entry with a row's keys has the row's number plus this. */
export const keysOffset = 2 ** 32;

/** One attendee's place in the replica, before and after a transaction. */
export interface RowChange {
  row: number;
  before: Attendee | undefined;
  after: Attendee | undefined;
}

export interface SearchIndex {
  /** Rows above `wordsUpTo` get only their keys. A check-in changes no text, and costs nothing. */
  follow(changes: RowChange[], wordsUpTo: number): void;
  /** For rows that have only their keys. */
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
  JSON.stringify([allCodesOf(a), replacedCodesOf(a)]) ===
    JSON.stringify([allCodesOf(b), replacedCodesOf(b)]);

export function createSearchIndex(db: Sqlite): SearchIndex {
  const merger = createSegmentMerger(db);
  const spell = rememberingSpellings(5_000);
  const tokensIn = (text: string): Tokens => tokensOf(text, spell);

  function addWords(entries: { row: number; attendee: Attendee }[]): void {
    const met = new Set<string>();
    function spelt({ words, runs }: Tokens): string {
      for (const word of words) met.add(word);
      // A run is a word to the typist where one part is no word on its own, as in "O'Dwyer".
      if (words.some((word) => word.length <= 2)) for (const run of runs) met.add(run);
      return `${words.join(' ')} ${runs.join(' ')} `;
    }
    const phrases = new Map<string, string>();

    for (const { row, attendee } of entries) {
      const { name, preferredName, nameReading, company, buyer, email, buyerEmail } = attendee;
      let names = nameReading ? spelt(tokensOfReading(nameReading)) : '';
      for (const text of present([name, preferredName])) names += spelt(tokensIn(text));
      // A search asks for this key together with the name's words.
      let other = name ? `${keyOf(name)} ` : '';
      for (const text of present([company, buyer])) {
        if (!phrases.has(text)) phrases.set(text, spelt(tokensIn(text)));
        other += phrases.get(text);
      }
      for (const text of present([email, buyerEmail]))
        other += spelt({ words: tokensIn(text).words, runs: [] });
      for (const { words, runs } of allCodesOf(attendee).map(tokensIn))
        other += `${words.concat(runs).join(' ')} `;
      db.run('INSERT INTO search (rowid, name, other) VALUES (?, ?, ?)', row, names, other);
    }
    merger.noteNewEntries(entries.length);
    // The words that a typo may have been meant as. One that nobody has any more does no harm.
    const vocabulary = [...met].filter((word) => /^[a-z]{2,}$/.test(word));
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
      // FTS5 writes out what it has gathered whenever the numbers do not go up, so each kind goes together.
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
