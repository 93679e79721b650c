import anyAscii from 'any-ascii';
import type { Attendee } from '#shared/attendees/attendee';
import { eastAsian, listedParts, type PersonName } from '#shared/attendees/splitName';
import type { EventLanguages } from '#shared/settings/eventLanguages';
import { romanised } from './kana';

// SQLite cannot call `Intl.Collator`, and the collator does not expose sort keys. So a key is built
// letter by letter from the collator's comparisons. Scripts that the language does not use sort by
// their Latin spelling.

export type NameOrder = Pick<EventLanguages, 'event' | 'sortBy'>;
export type Named = PersonName & Pick<Attendee, 'nameReading'>;

/** Tickets without a name come last. */
const namelessKey = '~';

const han: [number, number] = [0x4e00, 0x9fff];
const ownLetters: Partial<Record<NameOrder['event'], [first: number, last: number][]>> = {
  ar: [
    [0x621, 0x64a],
    [0x671, 0x6d3],
  ],
  ja: [[0x3041, 0x30fc], han],
  'zh-Hans': [han],
};

/** Each letter's rank in the alphabet. Letters that differ only by accent or size share a rank. */
function placesOf(ranges: [number, number][], { compare }: Intl.Collator): Map<string, number> {
  const letters = ranges
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
    )
    .sort(compare);
  let place = 0;
  return new Map(
    letters.map((letter, at) => [
      letter,
      compare(letters[at - 1] ?? '', letter) === 0 ? place : ++place,
    ]),
  );
}

function letterKeysFor(language: NameOrder['event']): (letter: string) => string {
  const ranges = ownLetters[language] ?? [];
  const keys = new Map<string, string>();
  let collator: Intl.Collator | undefined;
  let places: Map<string, number> | undefined;

  function keyOf(letter: string): string {
    collator ??= new Intl.Collator(language, { sensitivity: 'base' });
    const code = letter.charCodeAt(0);
    if (collator.compare(letter, '') === 0) return '';
    if (ranges.some(([first, last]) => code >= first && code <= last)) {
      places ??= placesOf(ranges, collator);
      const side = collator.compare(letter, 'a') < 0 ? ':' : '}';
      return side + String.fromCharCode(0x100 + (places.get(letter) ?? 0));
    }
    const latin = anyAscii(letter).toLowerCase();
    // Such as the Spanish ñ, which comes after every n.
    const isOwnLetter =
      letter.normalize('NFD').startsWith(latin) && latin && collator.compare(letter, latin) > 0;
    return latin.replace(/[^a-z\d ]/g, '') + (isOwnLetter ? '{' : '');
  }

  return (letter) => {
    if (!keys.has(letter)) keys.set(letter, keyOf(letter));
    return keys.get(letter) ?? '';
  };
}

const suffix = /^(jr|sr|ii|iii|iv|phd|md|júnior|junior|filho)\.?$/i;

/** Unless a list gave it, the family name is taken to be the last word, or in Spanish the last two. */
function fromFamilyName(
  name: string,
  lastName: string | null,
  language: NameOrder['event'],
): string {
  if (lastName && !eastAsian.test(name))
    return `${lastName.replace(/^(\p{Ll}{1,3} )+/u, '')} ${name}`;
  const words = name.split(/[\s,]+/).filter((word, at) => word && (at < 2 || !suffix.test(word)));
  const isInverted = name.includes(',') && !suffix.test(name.split(',').at(-1)?.trim() ?? '');
  if (isInverted || eastAsian.test(name)) return name;
  // Skips particles, such as "de la" in "de la Cruz".
  const starts = words.flatMap((word, at) =>
    at === words.length - 1 || !/^\p{Ll}{1,3}$/u.test(word) ? at : [],
  );
  const at = starts.at(language === 'es' && starts.length > 2 ? -2 : -1) ?? 0;
  return [...words.slice(at), ...words.slice(0, at)].join(' ');
}

/** Returns the function that gives a name a key, whose bytes sort as the event's language does. */
export function sortKeysFor({ event: language, sortBy }: NameOrder): (person: Named) => string {
  const keyOfLetter = letterKeysFor(language);
  return (person) => {
    const { name, nameReading } = person;
    if (name === null) return namelessKey;
    const reading = nameReading && (language === 'ja' ? nameReading : romanised(nameReading));
    const text =
      reading ||
      (sortBy === 'family' ? fromFamilyName(name, listedParts(person).lastName, language) : name);
    return text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z\d ]/gu, keyOfLetter)
      .slice(0, 40);
  };
}
