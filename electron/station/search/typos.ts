import type { Sqlite } from '#electron/database/sqlite';

const alphabet = [...'abcdefghijklmnopqrstuvwxyz'];

// Below these lengths, nearly everything is one slip away.
const shortest = { word: 3, beginning: 5 };
const mostBeginnings = 12;

/** Everything that one slip turns into this word: a letter missed, added, wrong or swapped. */
function slipsFrom(word: string): string[] {
  const slips = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    slips.add(head + tail.slice(1));
    slips.add(head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2));
    for (const letter of alphabet)
      slips.add(head + letter + tail).add(head + letter + tail.slice(1));
  }
  slips.delete(word);
  return [...slips];
}

export interface Corrections {
  words: string[];
  beginnings: string[];
}

/** What someone who typed this may have meant, among the words that are on the list. */
export function correctionsOf(db: Sqlite, typed: string): Corrections {
  if (typed.length < shortest.word || !/^[a-z]{1,30}$/.test(typed))
    return { words: [], beginnings: [] };
  const found = db.all<{ slip: string; first: string }>(
    `SELECT slip, first FROM (
       SELECT value AS slip, (SELECT word FROM search_words WHERE word >= value LIMIT 1) AS first
       FROM json_each(?))
     WHERE first < slip || '~'`,
    JSON.stringify(slipsFrom(typed)),
  );
  const slips = found.map(({ slip }) => slip);
  // A beginning that starts with a shorter one, or with what was typed, would find nobody new.
  const isNeeded = (slip: string): boolean =>
    ![typed, ...slips].some((other) => other !== slip && slip.startsWith(other));
  return {
    words: found.filter(({ slip, first }) => slip === first).map(({ slip }) => slip),
    beginnings:
      typed.length < shortest.beginning ? [] : slips.filter(isNeeded).slice(0, mostBeginnings),
  };
}
