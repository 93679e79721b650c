import type { AttendeeDetails } from './attendee';
import {
  boundToLast,
  boundToNext,
  leadingFamilyNames,
  particles,
  shortTitles,
  suffixes,
  titles,
} from './nameWords';

type ListedParts = Pick<AttendeeDetails, 'firstName' | 'lastName'>;
export type PersonName = Pick<AttendeeDetails, 'name'> & Partial<ListedParts>;

/** Every word of a name is in exactly one of `titles`, `first` and `rest`. */
export interface SplitName {
  titles: string[];
  first: string[];
  rest: string[];
  /** The words of `rest` that are known to be in the family name. */
  family: string[];
  /** False where the first name may go on, as in "Mary Ann Smith". */
  isSure: boolean;
}

export const eastAsian = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const finalComma = /[,،]$/;

export const wordsOf = (text: string | null = null): string[] =>
  text?.match(/[^\s,،]+[,،]*|[,،]+/g) ?? [];

/** A word without its case, accents and punctuation. */
export const plain = (word = ''): string =>
  word
    .normalize('NFD')
    .replace(/[\p{M}.,،]/gu, '')
    .toLowerCase();

export const startsWithWords = (words: string[], start: string[]): boolean =>
  start.length <= words.length && start.every((word, at) => plain(word) === plain(words[at]));

const hasWords = (words: string[], part: string[]): boolean =>
  words.some((_, at) => startsWithWords(words.slice(at), part));

/**
 * The first and last name that a list gave, while the name still has them. Whatever changes a name, such as
 * a desk of any version, leaves the stored parts as they were, so read them only through this.
 */
export function listedParts({ name, firstName = null, lastName = null }: PersonName): ListedParts {
  const isCurrent =
    name === `${firstName} ${lastName}` ||
    name === `${lastName}${firstName}` ||
    [firstName, lastName].every((part) => !part || hasWords(wordsOf(name), wordsOf(part)));
  return isCurrent ? { firstName, lastName } : { firstName: null, lastName: null };
}

/** Also one of several, such as "Dipl.-Ing." or "Prof.Dr.". */
const isTitle = (word: string): boolean =>
  titles.has(plain(word)) ||
  (word.includes('.') &&
    [[word], word.split(/\.-?(?=.)/)].some((parts) =>
      parts.map(plain).every((part) => titles.has(part) || shortTitles.has(part)),
    ));
/** Also a remark, such as "(she/her)". */
const isSuffix = (word = ''): boolean => suffixes.has(plain(word)) || /^\(.*\)$/.test(word);
const isParticle = (word: string): boolean => particles.has(plain(word));
const isInitial = (word: string): boolean => /^(\p{Lu}|(\p{L}\.-?)+)$/u.test(word);
const isInCapitals = (word = ''): boolean => /\p{Lu}{2}/u.test(word) && !/\p{Ll}/u.test(word);

/** Takes the titles off the start of a name, and the suffixes and degrees off its end. */
export function trimName(words: string[]): [titles: string[], core: string[], suffixes: string[]] {
  const isDegree = (at: number): boolean =>
    /^\p{Lu}\p{Ll}?\.?\p{Lu}/u.test(words[at] ?? '') &&
    finalComma.test(words[at - 1] ?? '') &&
    !isInCapitals(words[0]);
  let [from, to] = [0, words.length];
  while (from < to - 1 && isTitle(words[from] ?? '')) from++;
  while (to > from + 1 && (isSuffix(words[to - 1]) || isDegree(to - 1))) to--;
  return [words.slice(0, from), words.slice(from, to), words.slice(to)];
}

/** For a name that starts with its family name, of `length` words. */
function splitInverted(words: string[], length: number): SplitName | null {
  const [titles, core, suffixes] = trimName(words);
  const [moreTitles, given] = trimName(core.slice(length));
  if (given.length === 0 || given.slice(0, -1).some((word) => finalComma.test(word))) return null;
  const bare = (word: string): string => word.replace(finalComma, '');
  const [first, family] = [given.map(bare), core.slice(0, length).map(bare)];
  const rest = [...family, ...core.slice(length + moreTitles.length + given.length), ...suffixes];
  return { titles: [...titles, ...moreTitles], first, rest, family, isSure: true };
}

function splitAsListed(words: string[], { firstName, lastName }: ListedParts): SplitName | null {
  const [titles, core, suffixes] = trimName(words);
  const [, given] = trimName(wordsOf(firstName));
  const family = wordsOf(lastName);
  if (given.length === 0 || family.length === 0) return null;
  const rest = [...core.slice(given.length), ...suffixes];
  if (startsWithWords(core, given) && hasWords(rest, family))
    return { titles, first: core.slice(0, given.length), rest, family, isSure: true };
  return startsWithWords(core, family) ? splitInverted(words, family.length) : null;
}

function splitByGuess(words: string[]): SplitName | null {
  const [titles, core, suffixes] = trimName(words);
  const comma = core.slice(0, -1).findIndex((word) => finalComma.test(word));
  // "van Dijk, Eva" starts with its family name. "Jane Doe, Acme" may not.
  if (comma >= 0)
    return core.slice(0, comma).every(isParticle) ? splitInverted(words, comma + 1) : null;

  const [lead = '', next] = core;
  const length = boundToNext.has(plain(lead)) || boundToLast.has(plain(next)) ? 2 : 1;
  const others = core.slice(length);
  const mayBeFamilyFirst =
    leadingFamilyNames.has(plain(lead)) ||
    (isParticle(lead) && !/^\p{Lu}/u.test(lead)) ||
    (isInCapitals(lead) && !core.every(isInCapitals));
  if (others.length === 0 || mayBeFamilyFirst || isInitial(lead) || lead.endsWith('.')) return null;
  // With a capital, "Van" and "Ben" may be given names.
  const isSure = others
    .slice(0, -1)
    .every((word) => isInitial(word) || (isParticle(word) && !/^\p{Lu}/u.test(word)));
  const [first, rest] = [core.slice(0, length), [...others, ...suffixes]];
  return { titles, first, rest, family: others.slice(-1), isSure };
}

/** Finds the first name. Null where there is no telling, and for East Asian names, which are read whole. */
export function splitName(person: PersonName): SplitName | null {
  if (eastAsian.test(person.name ?? '')) return null;
  const words = wordsOf(person.name);
  return splitAsListed(words, listedParts(person)) ?? splitByGuess(words);
}
