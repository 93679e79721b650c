import type { Attendee } from '#shared/attendees/attendee';
import { searchedFields, type ListRow, type Range } from '#shared/screens/attendeeList';
import type { Term } from './search';
import {
  consonantsOf,
  leavesVowelsOut,
  spellingsOf,
  wordsIn,
  type Spellings,
  type Word,
} from './words';

type SpeltWord = Word & { spellings: Spellings };

const ways = [0, 1, 2] as const;

/** Where a typed token ends in the text, if the text begins with it from the first of these words. */
function endOfMatch(words: SpeltWord[], token: string, way: 0 | 1 | 2): number | undefined {
  let rest = token;
  for (const { text, start, spellings } of words) {
    if (spellings[way].startsWith(rest)) {
      // One letter as written can be two as typed, so the length has to be searched for.
      let length = 1;
      while (
        length < text.length &&
        (spellingsOf(text.slice(0, length))[way].length < rest.length ||
          /[\p{M}\udc00-\udfff]/u.test(text.charAt(length)))
      )
        length++;
      return start + length;
    }
    if (!rest.startsWith(spellings[way])) return undefined;
    rest = rest.slice(spellings[way].length);
  }
  return undefined;
}

function rangesIn(text: string, tokensOf: (term: Term) => string[], terms: Term[]): Range[] {
  const words = wordsIn(text).map((word) => ({ ...word, spellings: spellingsOf(word.text) }));
  const ranges: Range[] = [];
  words.forEach((word, at) => {
    const ends = terms.flatMap((term) => {
      const soundsAlike =
        term.corrections &&
        leavesVowelsOut(word.text) &&
        consonantsOf(word.spellings[2]) === consonantsOf(term.latin);
      if (soundsAlike) return word.start + word.text.length;
      return tokensOf(term).flatMap((token) =>
        ways.flatMap((way) => endOfMatch(words.slice(at), token, way) ?? []),
      );
    });
    if (ends.length === 0) return;
    const last = ranges.at(-1);
    if (last && last[1] >= word.start) last[1] = Math.max(last[1], ...ends);
    else ranges.push([word.start, Math.max(...ends)]);
  });
  return ranges;
}

/** The parts of each field that the query matched. Near misses count only where nothing else did. */
export function highlight(attendee: Attendee, terms: Term[]): ListRow['matches'] {
  const matchesBy = (tokensOf: (term: Term) => string[]): ListRow['matches'] =>
    Object.fromEntries(
      searchedFields
        .map((field) => [field, rangesIn(attendee[field] ?? '', tokensOf, terms)] as const)
        .filter(([, ranges]) => ranges.length > 0),
    );
  const asTyped = matchesBy((term) => term.spellings);
  const isWhole = Object.keys(asTyped).length > 0 && terms.length === 1;
  if (isWhole || !terms.some((term) => term.corrections)) return asTyped;
  return matchesBy(({ spellings, latin, corrections }) =>
    [...spellings, latin, ...(corrections?.words ?? []), ...(corrections?.beginnings ?? [])].filter(
      Boolean,
    ),
  );
}
