import type { Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import type { CheckInFact } from '#shared/checkIn/checkInFact';
import { verdictFor, type Door, type Verdict } from '#shared/checkIn/verdict';

/** Who someone is. */
export interface PersonalInfo {
  getId(): string;
  getRecord(): Attendee;
}

/** Whether someone is in. */
interface CheckInManagement {
  verdictAt(door: Door, now: string): Verdict;
  markCheckIn(fact: CheckInFact): void;
}

/** An attendee at the door. The recorder sees only the first interface, and cannot mark anyone. */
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
