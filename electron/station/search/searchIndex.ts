import { codesOf, type Attendee } from '../../../shared/attendees/attendee';
import type { Sqlite } from '../../database/sqlite';
import { consonantsOf, keyOf, leavesVowelsOut, spellingsOf, wordsIn } from './words';

const longestRun = 12;

type Texts = (string | null | undefined)[];

/** The text of an attendee that can be searched, by how it is to be taken apart. */
function textsOf(
  attendee: Attendee,
): Record<'names' | 'phrases' | 'addresses' | 'codes' | 'keys', Texts> {
  const {
    name,
    preferredName,
    company,
    buyer,
    email,
    buyerEmail,
    emailDigest,
    orderNumber,
    number,
  } = attendee;
  const codes = [...codesOf(attendee), orderNumber, number?.toString()];
  return {
    names: [name, preferredName],
    phrases: [company, buyer],
    addresses: [email, buyerEmail],
    codes,
    keys: [name, email, emailDigest, attendee.externalId, ...codes],
  };
}

/** Words run together, so that "delacruz" finds "de la Cruz": each pair, and each run to the end. */
function runsOf(words: string[]): string[] {
  return words
    .slice(0, -1)
    .flatMap((word, at) => [word + words[at + 1], words.slice(at, at + longestRun).join('')]);
}

function tokensOf(texts: Texts, withRuns: boolean, vocabulary?: Set<string>): string[] {
  const tokens: string[] = [];
  for (const text of texts) {
    if (!text) continue;
    const words = wordsIn(text).map((word) => word.text);
    const spellings = words.map(spellingsOf);
    const ways = spellings.every(
      ([plain, speltOut, latin]) => plain === speltOut && plain === latin,
    )
      ? 1
      : 3;
    for (let way = 0; way < ways; way++) {
      const spelt = spellings.map((spelling) => spelling[way] ?? '');
      const runs = withRuns ? runsOf(spelt) : [];
      tokens.push(...spelt, ...runs);
      // A run is a word to the typist where one part is no word on its own, as in "O'Dwyer".
      const isOneWord = spelt.length > 1 && words.some((word) => word.length <= 2);
      for (const word of isOneWord ? [...spelt, ...runs] : spelt)
        if (/^[a-z]{2,}$/.test(word)) vocabulary?.add(word);
    }
    if (ways > 1)
      tokens.push(
        ...words.filter(leavesVowelsOut).map((word) => consonantsOf(spellingsOf(word)[2])),
      );
  }
  return tokens;
}

/** Follows one change to an attendee. A check-in changes no text, and costs the index nothing. */
export function indexForSearch(
  db: Sqlite,
  row: number,
  before: Attendee | undefined,
  after: Attendee | undefined,
): void {
  const texts = after && textsOf(after);
  if (before) {
    if (JSON.stringify(textsOf(before)) === JSON.stringify(texts)) return;
    db.run('DELETE FROM search WHERE rowid = ?', row);
  }
  if (!texts) return;

  // The words that a typo may have been meant as. One that nobody has any more does no harm.
  const vocabulary = new Set<string>();
  const name = new Set(tokensOf(texts.names, true, vocabulary));
  const other = [
    ...tokensOf(texts.phrases, true, vocabulary),
    ...tokensOf(texts.addresses, false, vocabulary),
    ...tokensOf(texts.codes, true),
    ...texts.keys.map((text) => (text ? keyOf(text) : '')),
  ].filter((token) => !name.has(token));
  db.run(
    'INSERT INTO search (rowid, name, other) VALUES (?, ?, ?)',
    row,
    [...name].join(' '),
    other.join(' '),
  );
  db.run(
    'INSERT OR IGNORE INTO search_words SELECT value FROM json_each(?)',
    JSON.stringify([...vocabulary]),
  );
}
