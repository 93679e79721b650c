import { expect } from 'vitest';
import { createAttendee } from '#shared/attendees/attendee';
import type { CheckInFact } from '#shared/checkIn/checkInFact';

// Records for the tests of pure rules. A moment is written as "09:30", or with its day in May as "05 09:30".

export const at = (moment: string) =>
  `2026-05-${moment.padStart(8, '04 ').replace(' ', 'T')}:00.000Z`;

export const stampAt = (moment: string) =>
  `${Date.parse(at(moment)).toString(16).padStart(12, '0')}-0000-00000000`;

/** Ada, as an import at 08:00 made her. */
export const ada = (changes = {}) => ({
  ...createAttendee(
    { id: 'ada', source: 'import', registeredAt: at('08:00'), stamp: stampAt('08:00') },
    { name: 'Ada' },
  ),
  ...changes,
});

/** A person after a file has set some fields. */
export function imported(fields, moment: string, person = ada()) {
  const stamps = Object.fromEntries(Object.keys(fields).map((field) => [field, stampAt(moment)]));
  return { ...person, ...fields, stamps: { ...person.stamps, ...stamps } };
}

/** A person after a desk has corrected some fields. */
export function corrected(fields, moment: string, person = ada()) {
  const times = Object.fromEntries(Object.keys(fields).map((field) => [field, at(moment)]));
  return { ...imported(fields, moment, person), correctedAt: { ...person.correctedAt, ...times } };
}

const fact =
  (kind: CheckInFact['kind']) =>
  (listId: string, moment: string, changes = {}): CheckInFact => ({
    id: `${kind} ${listId} ${moment}`,
    number: null,
    kind,
    listId,
    cancels: null,
    stamp: stampAt(moment),
    at: at(moment),
    stationId: 'north',
    stationName: 'North',
    override: null,
    ...changes,
  });

export const entry = fact('in');
export const exit = fact('out');
export const undo = ({ id, listId }: CheckInFact, moment: string) =>
  fact('undo')(listId, moment, { cancels: id });

/** A merge that also checks that the order of the two copies makes no difference. */
export const eitherWay = (merge) => (a, b) => {
  expect(merge(b, a)).toStrictEqual(merge(a, b));
  return merge(a, b);
};
