import type { Attendee } from '#shared/attendees/attendee';
import { kanaWordsOf } from './kana';
import {
  consonantsOf,
  leavesVowelsOut,
  plainWordsIn,
  spellingsOf,
  wordsIn,
  type Spell,
} from './words';

export interface Tokens {
  words: string[];
  /** Words run together, so that "delacruz" finds "de la Cruz": each pair, and each run to the end. */
  runs: string[];
}

const maxRunLength = 12;

function runsOf(words: string[]): string[] {
  const runs = [];
  for (let at = 1; at < words.length; at++) runs.push(`${words[at - 1]}${words[at]}`);
  for (let at = 0; at < words.length - 2; at++)
    runs.push(words.slice(at, at + maxRunLength).join(''));
  return runs;
}

/** `spell` lets a caller pass a cached `spellingsOf`. */
export function tokensOf(text: string, spell: Spell = spellingsOf): Tokens {
  const plain = plainWordsIn(text);
  if (plain) return { words: plain, runs: runsOf(plain) };
  const written = wordsIn(text).map((word) => word.text);
  const spellings = written.map(spell);
  const [words, runs] = [new Set<string>(), new Set<string>()];
  for (const way of [0, 1, 2] as const) {
    const spelt = spellings.map((spelling) => spelling[way]);
    for (const word of spelt) words.add(word);
    for (const run of runsOf(spelt)) runs.add(run);
  }
  for (const word of written) if (leavesVowelsOut(word)) words.add(consonantsOf(spell(word)[2]));
  return { words: [...words], runs: [...runs] };
}

export function tokensOfReading(reading: string): Tokens {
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
