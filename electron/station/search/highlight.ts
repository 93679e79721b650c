import type { Attendee } from '#shared/attendees/attendee';
import { valuesOf, type ValueField } from '#shared/attendees/fieldValues';
import {
  searchedFields,
  type Found,
  type ListedAttendee,
  type Range,
} from '#shared/screens/attendeeList';
import type { Term } from './search';
import {
  consonantsOf,
  leavesVowelsOut,
  cachedSpellings,
  spellingsOf,
  wordsIn,
  type Spell,
  type Spellings,
  type Word,
} from './words';

type SpeltWord = Word & { spellings: Spellings };

/** What to look for in a text: any of these tokens, or a word with these consonants. */
interface SearchTargets {
  tokens: string[];
  consonants: string[];
}

const ways = [0, 1, 2] as const;

/** How many characters of a written word the typed letters cover: "ue" covers one "ü". */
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

/** The offset at which a typed token ends, if it matches the text from word `at` on. Otherwise 0. */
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

function rangesIn(text: string, { tokens, consonants }: SearchTargets, spell: Spell): Range[] {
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
 * Returns a function that finds the matched ranges in an attendee's fields. Typo corrections are
 * highlighted only if nothing matches as typed. Spellings are cached, since the rows on a page share
 * many words.
 */
export function highlighterFor(terms: Term[]): (attendee: ListedAttendee) => Found['matches'] {
  const spell = cachedSpellings(500);
  const consonants = terms.flatMap(({ corrections, latin }) =>
    corrections ? consonantsOf(latin) : [],
  );
  const targetsFrom = (tokensOf: (term: Term) => string[]): SearchTargets => ({
    tokens: [...new Set(terms.flatMap(tokensOf))].filter(Boolean),
    consonants,
  });
  const typed = targetsFrom((term) => term.spellings);
  const corrected = targetsFrom(({ spellings, latin, corrections }) => [
    ...[...spellings, latin],
    ...(corrections ? [...corrections.words, ...corrections.beginnings] : []),
  ]);

  function matchesIn(attendee: ListedAttendee, targets: SearchTargets): Found['matches'] {
    const matches: Found['matches'] = {};
    for (const field of searchedFields) {
      const text = attendee[field];
      const ranges = text ? rangesIn(text, targets, spell) : [];
      if (ranges.length > 0) matches[field] = ranges;
    }
    return matches;
  }

  return (attendee) => {
    if (!terms.some((term) => term.corrections)) return matchesIn(attendee, typed);
    const asTyped = terms.length === 1 ? matchesIn(attendee, typed) : {};
    return Object.keys(asTyped).length > 0 ? asTyped : matchesIn(attendee, corrected);
  };
}

/** The add-on or the column's value that the terms cover the most of. */
export function valueMatchIn(attendee: Attendee, terms: Term[]): Found['valueMatch'] {
  const targets = { tokens: terms.flatMap(({ spellings }) => spellings), consonants: [] };
  const columns = Object.keys(attendee.extras).map((column) => ({ column }));
  const fields: ValueField[] = ['addOns', ...columns];
  const lengthOf = (ranges: Range[]): number =>
    ranges.reduce((sum, [start, end]) => sum + end - start, 0);
  return fields
    .flatMap((field) =>
      valuesOf(attendee, field, []).map((value) => ({
        field,
        value,
        ranges: rangesIn(value, targets, spellingsOf),
      })),
    )
    .sort((a, b) => lengthOf(b.ranges) - lengthOf(a.ranges) || a.value.length - b.value.length)[0];
}
