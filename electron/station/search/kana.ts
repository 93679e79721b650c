import { toHiragana, toKatakana, toRomaji } from 'wanakana';

const hasKana = (text: string): boolean => /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);

/** A word in both syllabaries, since either may be typed or stored. */
export function kanaSpellingsOf(word: string): string[] {
  if (!hasKana(word)) return [];
  const options = { passRomaji: true };
  return [toHiragana(word, options), toKatakana(word, options)];
}

/** In Latin letters, as in "yamada tarou". Other text stays as it is. */
export const romanised = (text: string): string =>
  hasKana(text) ? toRomaji(text.normalize('NFKC')) : text;

/** Passports write "Satō" as "Sato", "Ōno" as "Ohno" or "Ono", and "Honma" as "Homma". */
function latinSpellingsOf(kana: string): string[] {
  const full = toRomaji(kana).replace(/[^a-z]/g, '');
  const short = full.replace(/o[ou]/g, 'o').replace(/uu/g, 'u');
  return [full, short, full.replace(/o[ou]/g, 'oh'), short.replace(/n(?=[bmp])/g, 'm')];
}

/** The words by which a reading in kana is found, in hiragana and in Latin letters. */
export function kanaWordsOf(reading: string): { words: string[]; runs: string[] } {
  const parts = (
    reading.normalize('NFKC').match(/[\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu) ?? []
  ).map((part) => toHiragana(part));
  const whole = parts.join('').slice(0, 24);
  // Without a space, the given name can begin at any syllable.
  const endings =
    parts.length === 1
      ? [...whole.matchAll(/[^ゃゅょっん](?=.)/g)].map(({ index }) => whole.slice(index))
      : [whole];
  const spelt = (kana: string[]): string[] =>
    [...new Set(kana.flatMap((each) => [each, ...latinSpellingsOf(each)]))].filter(Boolean);
  return { words: spelt(parts), runs: spelt(endings) };
}
