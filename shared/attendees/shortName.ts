import { eastAsian, splitName, trimName, wordsOf, type PersonName } from './splitName';

/** Created on first use, since a segmenter takes about a frame to construct. */
let graphemes: Intl.Segmenter | undefined;

export const initialOf = (word: string): string =>
  (graphemes ??= new Intl.Segmenter()).segment(word).containing(0)?.segment.toUpperCase() ?? '';

/** A first name and an initial, for screens that anyone can read. With no known first name, only initials. */
export function shortName(person: PersonName): string {
  const split = splitName(person);
  if (split) {
    const { first, family } = split;
    const capitalised = family.find((word) => /^\p{Lu}/u.test(word));
    return `${first.join(' ')} ${initialOf(capitalised ?? family.at(-1) ?? '')}.`;
  }
  const [titles, core] = trimName(wordsOf(person.name));
  const [lead = ''] = core;
  if (eastAsian.test(lead)) return `${initialOf(lead)}…`;
  if (core.length > 1) return core.map((word) => `${initialOf(word)}.`).join(' ');
  // One word after a title is a family name.
  return titles.length > 0 ? `${titles.join(' ')} ${initialOf(lead)}.` : lead.replace(/,$/, '');
}

/** The short name of someone who may prefer another name. */
export function shortPreferredName(person: PersonName & { preferredName: string | null }): string {
  const { preferredName } = person;
  if (!preferredName) return shortName(person);
  // A preferred "Mary Ann" stays whole only where "Ann" is known not to be a family name.
  const isFirstName = splitName(person)?.first.join(' ') === preferredName;
  return isFirstName ? preferredName : shortName({ ...person, name: preferredName });
}
