import { LRUCache } from 'lru-cache';
import { createLexicon } from './lexicon';
import { languages, wordsOf, type Concept } from './vocabulary';

/** The concepts that a header mentions, in any order. */
export interface HeaderWords {
  concepts: Set<Concept>;
  /** The number of the header's words that are not in the vocabulary. */
  unknown: number;
}

const maxHeaderLength = 120;
// Filler words are never part of a compound, or "désactivé" would be read as "des" and "active".
const mayBePart = (meaning: string): boolean => meaning !== 'filler';
const lexicon = createLexicon(wordsOf('headers'), mayBePart);
const knownLanguagesLexicon = createLexicon(
  wordsOf('headers', Object.values(languages)),
  mayBePart,
);

/** How words for cancelling and refunding begin, in forms and languages that the vocabulary lacks. */
const stemOfCancelling =
  /^([ck]an[cs]el|ann?ull?[aeio]|storn|refund|re+mbo|rimbors|d[ei]s?a[ckt]tiv|ina[ck]tiv|invalid|revo[ck]|delet|suppri|elimin)/;
const englishLexicon = createLexicon(wordsOf('headers', [languages.en ?? []].flat()));

/** Splits "firstName" into words, and turns "Order #" into "Order number". */
const spaced = (header: string): string =>
  header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(?<=\p{L})\s*#/gu, ' number');

function read(header: string): HeaderWords {
  const words: HeaderWords = { concepts: new Set(), unknown: 0 };
  // No phrase reaches across a colon: "Name: Vorname" is a first name, and "Name, Vorname" a whole one.
  for (const part of spaced(header).split(/[:：([（【]/)) {
    const { meanings, unknown } = lexicon.read(part);
    for (const concept of meanings.flatMap((meaning) => meaning.split(' ')))
      if (concept !== 'filler') words.concepts.add(concept as Concept);
    words.unknown += unknown.length;
    if (unknown.some((word) => stemOfCancelling.test(word))) words.concepts.add('unclear');
  }
  return words;
}

const recent = new LRUCache<string, HeaderWords>({ max: 2_000, memoMethod: read });

export function headerWords(header: string): HeaderWords {
  return header.length > maxHeaderLength
    ? { concepts: new Set(), unknown: 1 }
    : recent.memo(header);
}

/** Whether a header is made of words, of which none is in a language that Foyer knows. */
export function isForeign(header: string): boolean {
  const { meanings, unknown } = knownLanguagesLexicon.read(
    spaced(header.slice(0, maxHeaderLength)),
  );
  return (
    !/\d/.test(header) &&
    unknown.some((word) => word.length > 1) &&
    meanings.every((meaning) => meaning === 'filler')
  );
}

export const isEnglish = (header: string): boolean =>
  englishLexicon.read(spaced(header)).meanings.some((meaning) => /name/i.test(meaning));
