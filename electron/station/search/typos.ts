import type { Sqlite } from '#electron/database/sqlite';

const alphabet = [...'abcdefghijklmnopqrstuvwxyz'];

// Below these lengths, nearly everything is one typo away.
const minLength = { word: 3, beginning: 5 };
const maxBeginnings = 12;

/** Everything that one typo turns into this word: a letter missed, added, wrong or swapped. */
function variantsOf(word: string): string[] {
  const variants = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    variants.add(head + tail.slice(1));
    variants.add(head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2));
    for (const letter of alphabet)
      variants.add(head + letter + tail).add(head + letter + tail.slice(1));
  }
  variants.delete(word);
  return [...variants];
}

export interface Corrections {
  words: string[];
  beginnings: string[];
}

/** The indexed words and prefixes that are one typo away from `typed`. */
export function correctionsOf(db: Sqlite, typed: string): Corrections {
  if (typed.length < minLength.word || !/^[a-z]{1,30}$/.test(typed))
    return { words: [], beginnings: [] };
  const found = db.all<{ variant: string; first: string }>(
    `SELECT variant, first FROM (
       SELECT value AS variant, (SELECT word FROM search_words WHERE word >= value LIMIT 1) AS first
       FROM json_each(?))
     WHERE first < variant || '~'`,
    JSON.stringify(variantsOf(typed)),
  );
  const variants = found.map(({ variant }) => variant);
  // A prefix that extends a shorter one, or the typed word, would match nobody new.
  const isNeeded = (variant: string): boolean =>
    ![typed, ...variants].some((other) => other !== variant && variant.startsWith(other));
  return {
    words: found.filter(({ variant, first }) => variant === first).map(({ variant }) => variant),
    beginnings:
      typed.length < minLength.beginning ? [] : variants.filter(isNeeded).slice(0, maxBeginnings),
  };
}
