import anyAscii from 'any-ascii';
import { LRUCache } from 'lru-cache';
import { comparable } from '#shared/attendees/personKey';

export interface Word {
  text: string;
  start: number;
}

const eastAsian = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
// The two apostrophes that Unicode counts as letters divide words like any other.
const letter = String.raw`(?:(?!${eastAsian}|[ʼʻ])[\p{L}\p{N}\p{M}])`;

// East Asian scripts have no spaces, so each character of a stored name is a word. Joined words are
// indexed too, so any part of a name matches. In a query, consecutive characters stay one word.
const storedWord = new RegExp(String.raw`${eastAsian}\p{M}*|${letter}+`, 'gu');
const typedWord = new RegExp(String.raw`(?:${eastAsian}\p{M}*)+|${letter}+`, 'gu');
const hasEastAsian = new RegExp(eastAsian, 'u');

const isAscii = (text: string): boolean => !/[^ -~]/.test(text);
const lettersOnly = (text: string): string => text.replace(/[^\p{L}\p{N}\p{M}]/gu, '');

export function wordsIn(text: string): Word[] {
  const matches = text.matchAll(isAscii(text) ? /[a-z\d]+/gi : storedWord);
  return Array.from(matches, (match) => ({ text: match[0], start: match.index }));
}

/** A fast path for ASCII text: its words in lower case. Undefined for any other text. */
export function plainWordsIn(text: string): string[] | undefined {
  return isAscii(text) ? (text.toLowerCase().match(/[a-z\d]+/g) ?? []) : undefined;
}

export function wordsTyped(query: string): string[] {
  return query.normalize('NFKC').match(typedWord) ?? [];
}

export function isEastAsian(word: string): boolean {
  return hasEastAsian.test(word);
}

const twoLetters: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** A word without its accents, with them spelt out ("ue" for "ü"), and in Latin letters. */
export type Spellings = [plain: string, speltOut: string, latin: string];

export function spellingsOf(word: string): Spellings {
  const lower = word.toLowerCase();
  if (isAscii(lower)) return [lower, lower, lower];
  const composed = lower.normalize();
  return [
    lettersOnly(comparable(composed)),
    lettersOnly(comparable(composed.replace(/[äöüøå]/g, (vowel) => twoLetters[vowel] ?? vowel))),
    lettersOnly(anyAscii(composed)).toLowerCase(),
  ];
}

export type Spell = typeof spellingsOf;

/** `spellingsOf` with an LRU cache. */
export function cachedSpellings(max: number): Spell {
  const known = new LRUCache<string, Spellings>({ max, memoMethod: spellingsOf });
  return (word) => (isAscii(word) ? spellingsOf(word) : known.memo(word));
}

/** Arabic and Hebrew leave most vowels unwritten, so "Mohammed" finds محمد by its consonants. */
export function consonantsOf(latin: string): string {
  return `_c${latin.replace(/h$|[aeiouyw]/g, '').replace(/(.)\1+/g, '$1')}`;
}

export function leavesVowelsOut(word: string): boolean {
  return /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(word);
}

/** One token for a whole value. No typed word starts with an underscore, so no prefix finds it. */
export function keyOf(text: string): string {
  return `__${isAscii(text) ? text.toLowerCase().replace(/[^a-z\d]+/g, '') : lettersOnly(comparable(text))}`;
}

/** The key of a replaced code. No search matches it, so Enter never checks anyone in by one. */
export const replacedKeyOf = (code: string): string => `_r${keyOf(code)}`;
