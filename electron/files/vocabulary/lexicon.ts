import { plainWords } from './plainWords';

/** These scripts need no spaces, so each character is a token. */
const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
const token = new RegExp(String.raw`${unspaced}|\d+|(?:(?!${unspaced})[^\d ])+`, 'gu');
const maxPhraseTokens = 8;
const minPartLength = 3;

const tokensIn = (text: string): string[] => plainWords(text).match(token) ?? [];

/** A lookup key without spaces, so that "First Name", "first_name" and "firstname" are equal. */
export const keyOf = (text: string): string => plainWords(text).replaceAll(' ', '');

export interface Lexicon<Meaning> {
  /** The meaning of the whole text. */
  get(text: string): Meaning | undefined;
  /** The meanings of the longest known phrases in the text, and the unknown words. Numbers are ignored. */
  read(text: string): { meanings: Meaning[]; unknown: string[] };
}

/** A word such as "Zahlungsstatus" is read by its parts, if each has a meaning that `mayBePart`. */
export function createLexicon<Meaning>(
  entries: [phrase: string, meaning: Meaning][],
  mayBePart: (meaning: Meaning) => boolean = () => false,
): Lexicon<Meaning> {
  const known = new Map(entries.map(([phrase, meaning]) => [keyOf(phrase), meaning]));

  function partsOf(word: string): Meaning[] | undefined {
    for (let end = word.length - 2; end >= minPartLength; end--) {
      const head = known.get(word.slice(0, end));
      if (!head || !mayBePart(head)) continue;
      // German and Dutch may put an "s" between the parts.
      for (const rest of new Set([word.slice(end), word.slice(end).replace(/^s/, '')])) {
        const last = rest.length >= minPartLength || /^(id|nr|no)$/.test(rest);
        const whole = last ? known.get(rest) : undefined;
        const tail = whole && mayBePart(whole) ? [whole] : partsOf(rest);
        if (tail) return [head, ...tail];
      }
    }
    return undefined;
  }

  return {
    get: (text) => known.get(keyOf(text)),

    read(text) {
      const tokens = tokensIn(text);
      const meanings: Meaning[] = [];
      const unknown: string[] = [];
      while (tokens.length > 0) {
        let length = Math.min(tokens.length, maxPhraseTokens);
        while (length > 1 && !known.has(tokens.slice(0, length).join(''))) length--;
        const phrase = tokens.splice(0, length).join('');
        const meaning = known.get(phrase);
        const parts = meaning ? [meaning] : phrase.length < 40 && partsOf(phrase);
        if (parts) meanings.push(...parts);
        else if (!/^\d/.test(phrase)) unknown.push(phrase);
      }
      return { meanings, unknown };
    },
  };
}
