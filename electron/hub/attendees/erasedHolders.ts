import { v5 as uuidV5 } from 'uuid';
import { everyCodeOf, type Attendee, type AttendeePatch } from '#shared/attendees/attendee';
import { groupIdsOf } from '#shared/attendees/groups';
import { comparable } from '#shared/attendees/personKey';
import { coreWordsOf } from '#shared/attendees/similarNames';

// An erased person's ticket may go to someone else, who must get in, while the erased person must not come
// back. So a tombstone keeps digests of the words of their name, each salted with the ticket's code or id.
// Only a list that has the ticket can tell whether it still names them.

type Person = Pick<AttendeePatch, 'name' | 'email'>;
type HasMark = (mark: string) => boolean;

const markOf = (eventId: string, salt: string, part: string): string =>
  uuidV5(Buffer.from(`holder ${salt} ${part}`), eventId);

const initialsOf = (words: string[]): string =>
  `initials ${words
    .map(([first]) => first)
    .sort()
    .join('')}`;
const addressOf = ({ email }: Person): string => `address ${comparable(email ?? null)}`;

const saltsOf = ({ ticketCode, externalId }: AttendeePatch): string[] =>
  [ticketCode ?? [], externalId ?? []].flat().map((key) => key.toLowerCase());

/** The digests that a tombstone keeps of an attendee. Their other groups know them by their address. */
export function holderMarksOf(eventId: string, attendee: Attendee): string[] {
  const versions = [attendee, { ...attendee, ...attendee.importedAs }].filter(({ name }) => name);
  return versions.flatMap((version) => {
    const words = coreWordsOf(version.name);
    const parts = ['', initialsOf(words), ...words, ...(version.email ? [addressOf(version)] : [])];
    const salts = [
      ...saltsOf(version),
      ...everyCodeOf(attendee).map((code) => code.toLowerCase()),
      ...(version.email && groupIdsOf(attendee).length > 1 ? [addressOf(version)] : []),
    ];
    return [...new Set(salts)].flatMap((salt) => parts.map((part) => markOf(eventId, salt, part)));
  });
}

function isErasedPerson(person: Person, has: HasMark): boolean {
  const words = coreWordsOf(person.name);
  const shared = words.filter(has).length;
  const signs = [
    shared > 0,
    has(initialsOf(words)),
    Boolean(person.email) && has(addressOf(person)),
  ];
  return shared === words.length || shared > 1 || signs.filter(Boolean).length > 1;
}

/** Tells a list's rows from the people who were erased. */
export interface ErasureCheck {
  /** Whether the ticket was an erased person's, and the row names someone else. */
  isNewHolder(details: AttendeePatch): boolean;
  /** The row without an erased person as its buyer or its address. Undefined if it names them. */
  withoutErased(details: AttendeePatch): AttendeePatch | undefined;
}

export function createErasureCheck(eventId: string, attendees: Attendee[]): ErasureCheck {
  const marks = new Set(attendees.flatMap(({ erased }) => erased?.ticketIds ?? []));

  /** What is kept of whoever was erased under these salts. Undefined if nobody was. */
  function marksUnder(salts: string[]): HasMark | undefined {
    const known =
      marks.size > 0 ? salts.filter((salt) => marks.has(markOf(eventId, salt, ''))) : [];
    if (known.length === 0) return undefined;
    return (part) => known.some((salt) => marks.has(markOf(eventId, salt, part)));
  }

  return {
    isNewHolder(details) {
      const has = marksUnder(saltsOf(details));
      return has !== undefined && !isErasedPerson(details, has);
    },
    withoutErased(details) {
      if (marks.size === 0) return details;
      const { email, buyer, buyerEmail } = details;
      const ofAddress = email && !details.ticketCode ? marksUnder([addressOf(details)]) : undefined;
      const has = marksUnder(saltsOf(details));
      if ([has, ofAddress].some((each) => each && isErasedPerson(details, each))) return undefined;
      if (!has) return details;
      const wasBuyer = buyer
        ? isErasedPerson({ name: buyer, email: buyerEmail }, has)
        : has(addressOf({ email: buyerEmail }));
      return {
        ...details,
        ...(email && has(addressOf(details)) && { email: null }),
        ...(wasBuyer && { buyer: null, buyerEmail: null }),
      };
    },
  };
}
