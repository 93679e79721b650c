import type { Attendee } from '../attendees/attendee';
import {
  plain,
  splitName,
  startsWithWords,
  trimName,
  wordsOf,
  type PersonName,
} from '../attendees/splitName';

export interface BadgeName {
  name: string;
  /** The name around its first name, for a design that has that large. Null where it is unsure. */
  nameParts: [titles: string, first: string, rest: string] | null;
}

export type NamedOnBadge = PersonName &
  Pick<Attendee, 'preferredName'> &
  Partial<Pick<Attendee, 'correctedAt'>>;

function asWritten(person: PersonName): BadgeName {
  const split = splitName(person);
  return {
    name: person.name ?? '',
    nameParts: split?.isSure
      ? [split.titles.join(' '), split.first.join(' '), split.rest.join(' ')]
      : null,
  };
}

/**
 * A preferred name takes the place of the first name: Robert Smith, called "Bob", is Bob Smith. One that has
 * the family name in it, or was typed over the name as at a kiosk, takes the place of the whole.
 */
export function badgeNameOf(person: NamedOnBadge): BadgeName {
  const { name, preferredName } = person;
  if (!preferredName) return asWritten(person);
  const isTyped = Boolean(person.correctedAt?.preferredName);
  const [ownTitles, preferred] = trimName(wordsOf(preferredName));
  const isPreferred = (word: string): boolean => preferred.map(plain).includes(plain(word));
  const split = splitName(person);
  const [titles, core, suffixes] = trimName(
    split ? [...split.first, ...split.rest] : wordsOf(name),
  );
  const isItsStart = preferred.length < core.length && startsWithWords(core, preferred);
  // After an initial, as in "J. Robert Hale", the family name is the last word.
  const family = split?.family ?? (core[0]?.endsWith('.') ? core.slice(-1) : []);
  const hasFamily = !isItsStart && family.some(isPreferred);
  // Where the first name is unknown, the preferred one replaces only the words that it repeats.
  const unreplaced = core.slice(
    Math.max(split?.first.length ?? 0, isItsStart ? preferred.length : 0),
  );
  const others = isItsStart ? unreplaced : unreplaced.filter((word) => !isPreferred(word));

  const isWhole = preferred.length > 1 && !isItsStart && (hasFamily || isTyped);
  if (isWhole || (others.length === 0 && !hasFamily))
    return asWritten({ ...person, name: preferredName });
  // John Smith, called "Smith", keeps both his names.
  if (hasFamily) return { name: isTyped ? preferredName : (name ?? ''), nameParts: null };

  const rest = [...others, ...suffixes].join(' ');
  const before = ownTitles.length > 0 ? '' : (split?.titles ?? titles).join(' ');
  return {
    name: isTyped ? preferredName : `${before} ${preferredName} ${rest}`.trim(),
    nameParts: [before, preferredName, rest],
  };
}
