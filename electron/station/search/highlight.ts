import type { Attendee } from '#shared/attendees/attendee';
import { searchedFields, type ListRow, type Range } from '#shared/screens/attendeeList';
import type { Term } from './search';
import {
  consonantsOf,
  leavesVowelsOut,
  rememberingSpellings,
  wordsIn,
  type Spell,
  type Spellings,
  type Word,
} from './words';

type SpeltWord = Word & { spellings: Spellings };

/** What to look for in a text: any of these tokens, or a word with these consonants. */
interface Sought {
  tokens: string[];
  consonants: string[];
}

const ways = [0, 1, 2] as const;

/** How much of a word, as it is written, these many typed letters cover. One can be two as typed. */
function writtenLength(text: string, typedLength: number, spelt: (text: string) => string): number {
  let length = 1;
  while (
    length < text.length &&
    (spelt(text.slice(0, length)).length < typedLength ||
      /[\p{M}\udc00-\udfff]/u.test(text.charAt(length)))
  )
    length++;
  return length;
}

/** Where a typed token ends in the text, if the text goes on with it from this word. Else 0. */
function endOfMatch(
  words: SpeltWord[],
  at: number,
  token: string,
  way: 0 | 1 | 2,
  spell: Spell,
): number {
  const word = words[at];
  if (!word) return 0;
  const spelling = word.spellings[way];
  if (spelling.startsWith(token))
    return word.start + writtenLength(word.text, token.length, (text) => spell(text)[way]);
  return token.startsWith(spelling)
    ? endOfMatch(words, at + 1, token.slice(spelling.length), way, spell)
    : 0;
}

function rangesIn(text: string, { tokens, consonants }: Sought, spell: Spell): Range[] {
  const words = wordsIn(text).map(({ text, start }) => ({ text, start, spellings: spell(text) }));
  const ranges: Range[] = [];
  words.forEach((word, at) => {
    const soundsAlike =
      consonants.length > 0 &&
      leavesVowelsOut(word.text) &&
      consonants.includes(consonantsOf(word.spellings[2]));
    let end = soundsAlike ? word.start + word.text.length : 0;
    for (const token of tokens)
      for (const way of ways) end = Math.max(end, endOfMatch(words, at, token, way, spell));
    if (end === 0) return;
    const last = ranges.at(-1);
    if (last && last[1] >= word.start) last[1] = Math.max(last[1], end);
    else ranges.push([word.start, end]);
  });
  return ranges;
}

/**
 * Returns what finds the parts of each field that a query matched. Near misses count only where nothing
 * else did. The people on one page share most of their words, so each is spelt once.
 */
export function highlighterFor(terms: Term[]): (attendee: Attendee) => ListRow['matches'] {
  const spell = rememberingSpellings(500);
  const consonants = terms.flatMap(({ corrections, latin }) =>
    corrections ? consonantsOf(latin) : [],
  );
  const soughtBy = (tokensOf: (term: Term) => string[]): Sought => ({
    tokens: [...new Set(terms.flatMap(tokensOf))].filter(Boolean),
    consonants,
  });
  const typed = soughtBy((term) => term.spellings);
  const nearly = soughtBy(({ spellings, latin, corrections }) => [
    ...[...spellings, latin],
    ...(corrections ? [...corrections.words, ...corrections.beginnings] : []),
  ]);

  function matchesIn(attendee: Attendee, sought: Sought): ListRow['matches'] {
    const matches: ListRow['matches'] = {};
    for (const field of searchedFields) {
      const text = attendee[field];
      const ranges = text ? rangesIn(text, sought, spell) : [];
      if (ranges.length > 0) matches[field] = ranges;
    }
    return matches;
  }

  return (attendee) => {
    if (!terms.some((term) => term.corrections)) return matchesIn(attendee, typed);
    const asTyped = terms.length === 1 ? matchesIn(attendee, typed) : {};
    return Object.keys(asTyped).length > 0 ? asTyped : matchesIn(attendee, nearly);
  };
}
