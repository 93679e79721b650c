import { LRUCache } from 'lru-cache';
import { codesOf, replacedCodesOf, type Attendee } from '#shared/attendees/attendee';
import type { Sqlite } from '#electron/database/sqlite';
import { kanaWordsOf } from './kana';
import {
  consonantsOf,
  keyOf,
  leavesVowelsOut,
  plainWordsIn,
  replacedKeyOf,
  spellingsOf,
  wordsIn,
} from './words';

/** One attendee's place in the replica, before and after a transaction. */
export interface RowChange {
  row: number;
  before: Attendee | undefined;
  after: Attendee | undefined;
}

interface Tokens {
  words: string[];
  /** Words run together, so that "delacruz" finds "de la Cruz": each pair, and each run to the end. */
  runs: string[];
}

const maxRunLength = 12;

/** The text of an attendee that can be searched, by how it is to be taken apart. */
function textsOf(
  attendee: Attendee,
): Record<
  'names' | 'readings' | 'phrases' | 'addresses' | 'codes' | 'keys' | 'replaced',
  string[]
> {
  const { name, preferredName, company, buyer, email, buyerEmail, orderNumber, number } = attendee;
  const present = (...texts: (string | null | undefined)[]): string[] =>
    texts.filter((text): text is string => Boolean(text));
  const codes = present(...codesOf(attendee), orderNumber, number?.toString());
  return {
    names: present(name, preferredName),
    readings: present(attendee.nameReading),
    replaced: replacedCodesOf(attendee),
    phrases: present(company, buyer),
    addresses: present(email, buyerEmail),
    codes,
    keys: present(name, email, attendee.emailDigest, attendee.externalId, ...codes),
  };
}

function runsOf(words: string[]): string[] {
  const pairs = words.slice(1).map((word, at) => words[at] + word);
  return pairs.concat(
    words.slice(0, -2).map((_, at) => words.slice(at, at + maxRunLength).join('')),
  );
}

function tokensOf(text: string): Tokens {
  const plain = plainWordsIn(text);
  if (plain) return { words: plain, runs: runsOf(plain) };
  const words = wordsIn(text).map((word) => word.text);
  const spellings = words.map(spellingsOf);
  const ways = ([0, 1, 2] as const).map((way) => spellings.map((spelling) => spelling[way]));
  const consonants = words
    .filter(leavesVowelsOut)
    .map((word) => consonantsOf(spellingsOf(word)[2]));
  return {
    words: [...new Set(ways.flat()), ...consonants],
    runs: [...new Set(ways.flatMap(runsOf))],
  };
}

function tokensOfReading(reading: string): Tokens {
  const kana = kanaWordsOf(reading);
  return kana.words.length > 0 ? kana : tokensOf(reading);
}

/** Every token by which someone's own name is found, their nickname aside. */
export function realNameTokens({
  name,
  nameReading,
}: Pick<Attendee, 'name' | 'nameReading'>): Tokens[] {
  return [tokensOf(name ?? ''), tokensOfReading(nameReading ?? '')];
}

/** Follows changes to attendees. A check-in changes no text, and costs the index nothing. */
export function createSearchIndex(db: Sqlite): (changes: RowChange[]) => void {
  const phrases = new LRUCache<string, Tokens>({ max: 2_000, memoMethod: tokensOf });

  return (changes) => {
    // The words that a typo may have been meant as. One that nobody has any more does no harm.
    const vocabulary = new Set<string>();
    function spelt({ words, runs }: Tokens): string {
      // A run is a word to the typist where one part is no word on its own, as in "O'Dwyer".
      const known = words.some((word) => word.length <= 2) ? words.concat(runs) : words;
      for (const word of known) if (/^[a-z]{2,}$/.test(word)) vocabulary.add(word);
      return words.concat(runs).join(' ');
    }

    for (const { row, before, after } of changes) {
      const texts = after && textsOf(after);
      if (before) {
        if (JSON.stringify(textsOf(before)) === JSON.stringify(texts)) continue;
        db.run('DELETE FROM search WHERE rowid = ?', row);
      }
      if (!texts) continue;
      const other = [
        ...texts.phrases.map((text) => spelt(phrases.memo(text))),
        ...texts.addresses.map((text) => spelt({ words: tokensOf(text).words, runs: [] })),
        ...texts.codes.map(tokensOf).flatMap(({ words, runs }) => words.concat(runs)),
        ...texts.keys.map(keyOf),
        ...texts.replaced.map(replacedKeyOf),
      ];
      const name = [...texts.names.map(tokensOf), ...texts.readings.map(tokensOfReading)].map(
        spelt,
      );
      db.run(
        'INSERT INTO search (rowid, name, other) VALUES (?, ?, ?)',
        row,
        name.join(' '),
        other.join(' '),
      );
    }
    if (vocabulary.size === 0) return;
    db.run(
      'INSERT OR IGNORE INTO search_words SELECT value FROM json_each(?)',
      JSON.stringify([...vocabulary]),
    );
  };
}
