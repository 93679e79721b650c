import { createAttendee, type Attendee } from '../attendees/attendee';
import type { CheckInFact } from '../checkIn/checkInFact';
import { noStamp } from '../merge/stamp';
import type { Settings } from '../settings/settings';

// What a phone is told of the event: enough for a verdict, and nothing that would get anyone in.

export const phoneSections = ['event', 'lists', 'ticketTypes', 'verdict', 'groups'] as const;
export type PhoneSettings = Pick<Settings, (typeof phoneSections)[number]>;

type PhoneFact = Pick<
  CheckInFact,
  'id' | 'kind' | 'listId' | 'cancels' | 'stamp' | 'at' | 'stationName'
>;

/**
 * An attendee without the empty fields. `id` and `mergedInto` are aliases, since a real id scans as a ticket.
 * `otherCodes` and `replacedCodes` hold digests, and `badge` is the digest of the real id.
 */
export type PhonePerson = Partial<Omit<Attendee, 'checkIns'>> & {
  id: string;
  badge?: string;
  checkIns?: PhoneFact[];
};

export type PhoneChange = { seq: number } & (
  | { kind: 'attendee'; body: PhonePerson }
  | { kind: 'setting'; body: { id: (typeof phoneSections)[number]; value: unknown } }
);

export function attendeeOf({ badge, checkIns = [], ...person }: PhonePerson): Attendee {
  const identity = { id: person.id, source: 'import', registeredAt: '', stamp: noStamp } as const;
  return Object.assign(createAttendee(identity, {}), person, {
    checkIns: checkIns.map((fact) => ({ ...fact, number: null, stationId: null, override: null })),
  });
}

/** The texts of which a code's digest has a part each: one that ignores case, and one that tells it. */
export const digestInputs = (eventId: string, code: string): [string, string] => [
  `code ${eventId} ${code.toLowerCase()}`,
  `case ${eventId} ${code}`,
];

const caselessLength = 16;

/** Takes the SHA-256 of each of the `digestInputs`, in hexadecimal. */
export const codeDigest = ([caseless = '', exact = '']: string[]): string =>
  caseless.slice(0, caselessLength) + exact.slice(0, 4);

export const withoutCase = (digest: string): string => digest.slice(0, caselessLength);
