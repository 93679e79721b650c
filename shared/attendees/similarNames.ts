import { comparable } from './personKey';
import { eastAsian, trimName, wordsOf } from './splitName';

type Name = string | null | undefined;

/** Whether one letter is missed, added, wrong or swapped with its neighbour. */
export function isOneTypoApart(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [x, y] = [a.slice(start), b.slice(start)];
  const isSwapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return (
    x !== y && (x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || isSwapped)
  );
}

/** A name's words, without its titles, case, accents and punctuation. */
export function coreWordsOf(name: Name): string[] {
  const [, core] = trimName(wordsOf(name ?? null));
  return core
    .flatMap((word) => word.split('-'))
    .flatMap((word) => comparable(word).replace(/\p{P}/gu, '') || []);
}

function isSameWord(a: string, b: string): boolean {
  if (a === b) return true;
  // "Guest 1" is not "Guest 2", and one character is a third of a Chinese name.
  if (/\d/.test(a + b) || eastAsian.test(a + b)) return false;
  const isInitial = (a.length === 1 || b.length === 1) && a[0] === b[0];
  return isInitial || (Math.min(a.length, b.length) >= 3 && isOneTypoApart(a, b));
}

/** Whether two lists of words are one name, give or take their order, a middle name and a typo in each. */
export function areSimilarWords(a: string[], b: string[]): boolean {
  if (a.join('') === b.join('')) return a.length > 0;
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  const free = fewer.length > 1 ? [...more] : more.slice(0, 1);
  return (
    fewer.length > 0 &&
    fewer.every((word) => {
      const at = free.includes(word)
        ? free.indexOf(word)
        : free.findIndex((each) => isSameWord(word, each));
      return at >= 0 && free.splice(at, 1);
    })
  );
}

interface Person {
  name?: Name;
  email?: Name;
}

export const haveSameAddress = (a: Person, b: Person): boolean =>
  Boolean(a.email && b.email && comparable(a.email) === comparable(b.email));

/** Whether two names are clearly one person's. With one address, a new family name changes nothing. */
export function isSamePerson(a: Person, b: Person): boolean {
  if (a.name && a.name === b.name) return true;
  const [x, y] = [coreWordsOf(a.name), coreWordsOf(b.name)];
  return areSimilarWords(x, y) || (haveSameAddress(a, b) && x.length > 0 && x[0] === y[0]);
}

/** False only if both have names, and those have nothing in common. "Bob Smith" may be "Robert Smith". */
export function mayBeSamePerson(a: Person, b: Person): boolean {
  if (!a.name || !b.name || isSamePerson(a, b)) return true;
  const words = coreWordsOf(b.name);
  return coreWordsOf(a.name).some((word) => words.includes(word));
}
