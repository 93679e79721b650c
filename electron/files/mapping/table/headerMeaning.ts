import type { ColumnField } from '#shared/imports/importOptions';
import { headerWords, type HeaderWords } from '../../vocabulary/headerWords';
import type { Concept } from '../../vocabulary/vocabulary';

export interface HeaderMeaning {
  field: ColumnField;
  /** Whose name, e-mail or company the column holds. A `guest` may be the attendee or a companion. */
  about: 'attendee' | 'guest' | 'buyer' | 'unsaid';
  /** Among headers for one field, the lowest is preferred. */
  rank: number;
  /** Whether every word of the header fits this meaning. If not, the column's values must confirm it. */
  isExact: boolean;
  /** For an ambiguous header: the meaning applies only if the values are unique, or look like names. */
  onlyIf?: 'unique' | 'names';
}

interface Rule extends Pick<HeaderMeaning, 'field' | 'onlyIf'> {
  needs: Concept[];
  allows: Concept[];
}

/** One rule for each set of concepts in `needs`. */
const rulesFor = (
  field: ColumnField,
  needs: Concept[][],
  allows: Concept[] = [],
  onlyIf?: Rule['onlyIf'],
): Rule[] => needs.map((concepts) => ({ field, needs: concepts, allows, onlyIf }));

const people: Concept[] = ['attendee', 'guest'];
const owners: Concept[] = [...people, 'role', 'buyer', 'order', 'ticket', 'registration'];
const nameParts: Concept[] = ['name', 'fullName', 'firstName', 'lastName', 'first', 'last'];
/** What can be valid, paid or cancelled. */
const subjects: Concept[] = [...people, 'ticket', 'order', 'registration', 'event'];
const cancellationConcepts: Concept[] = [
  ...subjects,
  'payment',
  'status',
  'state',
  'time',
  'reason',
];

/** The earlier rule wins: among the meanings of one header, and among the headers for one field. */
// prettier-ignore
const rules: Rule[] = [
  ...rulesFor('nameReading', [['reading']], [...owners, ...nameParts]),
  ...rulesFor('preferredName', [['preferredName']], [...owners, ...nameParts]),
  ...rulesFor('ticketType', [['ticket', 'type'], ['ticket', 'name']], ['name', 'event', 'order']),
  ...rulesFor('name', [['fullName'], ['firstName', 'lastName'], ['first', 'lastName']], [...owners, ...nameParts]),
  ...rulesFor('firstName', [['firstName'], ['first']], [...owners, 'name']),
  ...rulesFor('middleName', [['middleName']], [...owners, 'name']),
  ...rulesFor('lastName', [['lastName'], ['last'], ['secondLastName']], [...owners, 'name']),
  ...rulesFor('name', [['name'], ['displayName']], [...owners, 'name']),
  ...rulesFor('email', [['email']], [...owners, 'address', 'id', 'company']),
  ...rulesFor('company', [['company']], [...owners, 'name']),

  ...rulesFor('ticketCode', [['ticket', 'code'], ['barcode'], ['checkIn', 'code']],
    [...people, 'ticket', 'registration', 'checkIn', 'barcode', 'code', 'number', 'id', 'price', 'time']),
  ...rulesFor('ticketCode', [['barcode', 'link'], ['ticket', 'link']], ['ticket', 'code'], 'unique'),
  ...rulesFor('ticketCode', [['ticket', 'number'], ['ticket', 'id'], ['ticket', 'externalId']], [...people, 'number'], 'unique'),
  ...rulesFor('ticketCode', [['confirmation', 'number'], ['confirmation', 'code'], ['code']], [...people, 'registration'], 'unique'),
  ...rulesFor('orderNumber', [['order', 'number'], ['order', 'id'], ['order', 'code'], ['order']], ['number', 'id', 'externalId', 'confirmation']),
  ...rulesFor('externalId', [['attendee', 'id'], ['attendee', 'number'], ['guest', 'id'], ['registration', 'id'], ['registration', 'number'], ['externalId'], ['id']],
    [...people, 'registration', 'number'], 'unique'),

  ...rulesFor('quantity', [['count']], ['ticket', 'order', 'number', 'product']),
  ...rulesFor('guests', [['guests']], ['count', 'number']),
  ...rulesFor('ticketType', [['registration', 'type'], ['attendee', 'type'], ['ticket'], ['product']], ['name', 'event', 'count']),
  ...rulesFor('ticketType', [['ticket', 'tier'], ['registration', 'tier'], ['product', 'type'], ['type'], ['tier']], ['name']),
  ...rulesFor('addOnTo', [['addOn'], ['parent']], ['position', 'id', 'number', 'ticket', 'product']),
  ...rulesFor('addOns', [['addOn']], ['name', 'product', 'ticket']),

  ...rulesFor('alert', [['alert']], [...people, 'checkIn', 'desk']),
  ...rulesFor('checkedInDesk', [['checkIn', 'desk']], ['name']),
  ...rulesFor('checkedIn', [['checkIn'], ['presence'], ['arrival']], [...subjects, 'presence', 'status', 'state', 'time', 'count', 'number', 'first', 'last']),
  ...rulesFor('cancelled', [['cancel'], ['refund'], ['not', 'valid'], ['not', 'rsvp']], [...cancellationConcepts, 'refund', 'amount', 'price', 'desk']),
  ...rulesFor('status', [['status'], ['state'], ['rsvp']], [...subjects, 'product', 'rsvp', 'payment', 'paid', 'approved', 'valid', 'validated', 'confirmation', 'name', 'code']),
  ...rulesFor('pending', [['unpaid'], ['not', 'paid'], ['not', 'approved']], [...subjects, 'payment', 'approved', 'amount', 'price', 'position', 'status']),
  ...rulesFor('validFrom', [['validFrom']], [...subjects, 'time']),
  ...rulesFor('validUntil', [['validUntil']], [...subjects, 'time']),
  ...rulesFor('valid', [['valid']], subjects),
  ...rulesFor('paid', [['paid'], ['payment', 'time'], ['payment']], [...subjects, 'payment', 'approved', 'time', 'amount', 'price']),
  ...rulesFor('approved', [['approved']], [...subjects, 'time']),

  ...rulesFor('name', [['attendee'], ['guest'], ['buyer'], ['userName']], ['ticket'], 'names'),
];

/** A header with one of these is about something other than the ticket's own state. */
const offTopicConcepts: Concept[] = [
  ...(['other', 'departure', 'role', 'buyer', 'email', 'company', 'address', 'link'] as const),
  ...(['code', 'barcode', 'guests', 'addOn', 'userName', 'voucher'] as const),
];

export const isOffTopic = ({ concepts }: HeaderWords): boolean =>
  offTopicConcepts.some((concept) => concepts.has(concept));

function ownerIn(concepts: Set<Concept>): HeaderMeaning['about'] {
  if (concepts.has('buyer')) return 'buyer';
  if (concepts.has('attendee') || concepts.has('ticket')) return 'attendee';
  if (concepts.has('order')) return 'buyer';
  return concepts.has('guest') || concepts.has('role') ? 'guest' : 'unsaid';
}

const personFields: ColumnField[] = [
  ...(['name', 'firstName', 'middleName', 'lastName', 'preferredName', 'nameReading'] as const),
  ...(['email', 'company'] as const),
];

function meaningsOfWords({ concepts, unknown }: HeaderWords, penalty: number): HeaderMeaning[] {
  if (concepts.size === 0) return [];
  return rules.flatMap(({ field, needs, allows, onlyIf }, place) => {
    if (!needs.every((concept) => concepts.has(concept))) return [];
    const others = [...concepts].filter((each) => !needs.includes(each) && !allows.includes(each));
    const isPersonal = personFields.includes(field);
    // An alert needs an exact header: "SMS alerts" must not send anyone to the desk.
    if (field === 'alert' && unknown + others.length > 0) return [];
    // Extra words rule out a personal field ("Event name"), but not always a status ("Cancelled
    // quantity").
    if (isPersonal ? others.length > 0 : others.some((each) => offTopicConcepts.includes(each)))
      return [];
    return {
      field,
      about: isPersonal ? ownerIn(concepts) : 'unsaid',
      rank: place + penalty,
      isExact: unknown + others.length === 0,
      onlyIf,
    };
  });
}

/** What a header may mean, the likeliest first. */
export function headerMeanings(header: string): HeaderMeaning[] {
  const words = headerWords(header);
  // "Name2" and "Guest 2 name" come after "Name".
  const penalty = /\d/.test(header) ? rules.length : 0;
  const meanings = meaningsOfWords(words, penalty);
  const bare = header.replace(/[([（【].*/s, '');
  if (bare === header || words.concepts.has('reading') || meanings.some(({ isExact }) => isExact))
    return meanings;
  // "Name (as on passport)" is a name, but "Status (hotel)" is not the ticket's.
  const withoutRemark = meaningsOfWords(headerWords(bare), 2 * rules.length).filter(
    ({ field }) => personFields.includes(field) || !isOffTopic(words),
  );
  return [...withoutRemark, ...meanings];
}

export const exactMeaning = (header: string): HeaderMeaning | undefined =>
  headerMeanings(header).find(({ isExact }) => isExact);

/** "Speaker" or "Volunteer", which may head the names where nothing else does. */
export function isRoleHeader(header: string): boolean {
  const { concepts, unknown } = headerWords(header);
  return unknown === 0 && concepts.size === 1 && concepts.has('role');
}

/** How much a row looks like the header of a list of tickets. */
export function headerScore(row: string[]): number {
  const meanings = row.slice(0, 300).flatMap((cell) => exactMeaning(cell) ?? []);
  return new Set(meanings.map(({ field, about }) => `${about} ${field}`)).size;
}
