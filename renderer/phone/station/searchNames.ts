import { comparable } from '#shared/attendees/personKey';
import type { PhonePerson } from '#shared/phones/phoneRecords';

/** "Müller", "Mueller" and "Muller" are one word. */
const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,.'’\p{Pd}]+/u)
    .map((word) => comparable(word).replace(/([aou])e/g, '$1'))
    .filter(Boolean);

const isUnspaced = (word: string): boolean =>
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u.test(word);

/** Each person's words, each after a space. They are worked out at the first search. */
const knownWords = new WeakMap<PhonePerson, string>();

function wordsOfPerson(person: PhonePerson): string {
  let words = knownWords.get(person);
  if (words === undefined) {
    words = ['', ...wordsOf(`${person.name ?? ''} ${person.preferredName ?? ''}`)].join(' ');
    knownWords.set(person, words);
  }
  return words;
}

/** The people in whose name each typed word begins a word, up to `limit`. */
export function searchNames(
  people: Iterable<PhonePerson>,
  typed: string,
  limit: number,
): PhonePerson[] {
  const tests = wordsOf(typed).map((word) =>
    isUnspaced(word)
      ? (words: string) => words.replaceAll(' ', '').includes(word)
      : (words: string) => words.includes(` ${word}`),
  );
  const found: PhonePerson[] = [];
  for (const person of tests.length > 0 ? people : [])
    if (tests.every((test) => test(wordsOfPerson(person))) && found.push(person) === limit) break;
  return found;
}

/** Whether the text is the whole name, in any order of its words. */
export function isWholeName(typed: string, name: string | null | undefined): boolean {
  const [own, other] = [wordsOf(typed), wordsOf(name ?? '')];
  return own.join('') === other.join('') || own.toSorted().join() === other.toSorted().join();
}
