import { parseYesNo } from '../../vocabulary/cellWords';
import { headerWords } from '../../vocabulary/headerWords';
import { companionIn } from '../../vocabulary/phrases';
import { statusIn } from '../../vocabulary/statusWords';
import type { Concept } from '../../vocabulary/vocabulary';
import {
  headerMentions,
  isFilled,
  nameFields,
  shareOf,
  valuesOf,
  type Column,
} from '../table/column';
import { exactMeaning, isRoleHeader } from '../table/headerMeaning';
import type { Table } from '../table/table';
import { holdsNames } from './assignByValues';
import type { Suspect } from './judgeStatusColumns';

/** What a column says of a host's guests. An `answer` is a count, a yes or no, or a status. */
export type GuestPart = 'name' | 'firstName' | 'lastName' | 'email' | 'answer';

const guestConcepts: Concept[] = [
  ...(['guest', 'guests', 'name', 'fullName', 'firstName', 'lastName', 'first', 'last'] as const),
  ...(['email', 'address', 'count', 'number', 'rsvp', 'status', 'paid'] as const),
];

const teammateConcepts: Concept[] = [
  'role',
  'attendee',
  'name',
  'fullName',
  'firstName',
  'lastName',
  'email',
];

export const isAnswer = (cell: string): boolean =>
  /^\+?\d/.test(cell) || parseYesNo(cell) !== undefined || statusIn(cell) !== undefined;

export function guestPartOf(column: Column): GuestPart {
  if (headerMentions(column, 'email')) return 'email';
  if (column.samples.every(isAnswer)) return 'answer';
  if (headerMentions(column, 'firstName', 'first')) return 'firstName';
  return headerMentions(column, 'lastName', 'last') ? 'lastName' : 'name';
}

/** Which of a host's guests a column is about: 2 for "Guest 2 name". */
export const guestNumberOf = ({ header }: Column): string =>
  /(?<![+\d] ?)\d+/.exec(header)?.[0] ?? '';

/** "Member 2" or "Attendee 2 e-mail", in the row of a team, a talk or a booking. */
const isAboutTeammate = (column: Column): boolean =>
  headerMentions(column, 'role', 'attendee') &&
  /^\d$/.test(guestNumberOf(column)) &&
  column.words.unknown === 0 &&
  [...column.words.concepts].every((concept) => teammateConcepts.includes(concept));

function isAboutGuests(column: Column): boolean {
  const { kind, rest } = companionIn(column.header);
  const { concepts, unknown } = headerWords(rest);
  // "Contact" and "Owner" share the concept of a guest, but accompany nobody.
  const isGuest = /\b(guest|gast|invit|ospite|convidado)/i.test(rest) && concepts.has('guest');
  return (
    (kind !== undefined || isGuest) &&
    unknown <= (kind ? 3 : 0) &&
    [...concepts].every((concept) => guestConcepts.includes(concept))
  );
}

const holdsGuestNames = (column: Column): boolean =>
  !['answer', 'email'].includes(guestPartOf(column)) &&
  shareOf(column.samples, (cell) => /^\p{L}[^@\d]*$/u.test(cell)) >= 0.5;

/** Assigns the `unmapped` columns that name a host's guests, or say more of them. Returns the doubtful ones. */
export function assignGuestColumns(unmapped: Column[], all: Column[], table: Table): Suspect[] {
  // "If so, what is their name?" follows "Are you bringing someone?".
  const followsUp = (column: Column): boolean => {
    const before = all[all.indexOf(column) - 1];
    return (
      before !== undefined &&
      isAboutGuests(before) &&
      before.samples.every(isAnswer) &&
      column.hasGaps &&
      column.words.concepts.size === 1 &&
      headerMentions(column, 'name') &&
      column.words.unknown > 0
    );
  };
  const about = unmapped.filter(
    (column) =>
      isFilled(column) && (isAboutGuests(column) || isAboutTeammate(column) || followsUp(column)),
  );
  if (about.length === 0) return [];
  const hasHosts = all.some((column) => {
    const meaning = exactMeaning(column.header);
    const isName =
      (nameFields.includes(meaning?.field ?? column.field) && meaning?.about !== 'buyer') ||
      (isRoleHeader(column.header) && holdsNames(column));
    return isName && isFilled(column) && !about.includes(column);
  });
  // A "Guest name" that nearly every row has is the attendee's own, and so is a first "Guest 1".
  const hosts = about.find(
    (column) =>
      holdsGuestNames(column) &&
      !followsUp(column) &&
      (!hasHosts ||
        (!companionIn(column.header).kind &&
          !guestNumberOf(column) &&
          [...valuesOf(table, column.index)].length > table.rows.length * 0.9)),
  );
  const isHosts = (column: Column): boolean =>
    column === hosts ||
    (hosts !== undefined &&
      !companionIn(column.header).kind &&
      guestNumberOf(column) === guestNumberOf(hosts));
  const guests = about.filter((column) => !isHosts(column));
  const names = guests.filter(holdsGuestNames);
  // A "Partner" may as well be a company.
  const doubtful = names.filter(({ header }) => companionIn(header).kind === 'partners');
  if (names.length > doubtful.length)
    for (const column of guests)
      if (
        names.includes(column)
          ? !doubtful.includes(column)
          : ['answer', 'email'].includes(guestPartOf(column))
      )
        column.field = 'guests';
  return doubtful.map((column) => ({ column, field: 'guests' }));
}
