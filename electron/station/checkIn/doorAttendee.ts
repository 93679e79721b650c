import type { Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import type { CheckInFact } from '#shared/checkIn/checkInFact';
import { verdictFor, type Door, type Verdict } from '#shared/checkIn/verdict';

export interface PersonalInfo {
  getId(): string;
  getRecord(): Attendee;
}

interface CheckInManagement {
  verdictAt(door: Door, now: string): Verdict;
  markCheckIn(fact: CheckInFact): void;
}

/** The `checkInRecorder` is given only `PersonalInfo`, so it cannot mark anyone as checked in. */
export type DoorAttendee = PersonalInfo & CheckInManagement;

export function createDoorAttendee(record: Attendee): DoorAttendee {
  let attendee = record;
  return {
    getId: () => attendee.id,
    getRecord: () => attendee,
    verdictAt: (door, now) => verdictFor(attendee, door, now),
    markCheckIn(fact) {
      attendee = withFacts(attendee, [fact]);
    },
  };
}
