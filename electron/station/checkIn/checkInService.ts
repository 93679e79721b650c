import { passageFor, type Door, type Overrule } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { CheckInRecorder } from './checkInRecorder';
import type { DoorAttendee } from './doorAttendee';

export interface CheckInService {
  /** Returns the verdict without waiting for the hub. `overrule` admits despite a refusal, and records that. */
  checkIn(attendee: DoorAttendee, door: Door, overrule: Overrule): CheckInResult;
}

export function createCheckInService(
  checkInRecorder: Pick<CheckInRecorder, 'recordCheckIn'>,
  parts: { now(): string; onNumber(factId: string, number: number): void },
): CheckInService {
  return {
    checkIn(attendee, door, overrule) {
      const verdict = attendee.verdictAt(door, parts.now());
      const passage = passageFor(verdict, door, overrule);
      if (!passage) return { attendee: attendee.getRecord(), verdict, factId: null };

      // Record before marking, so that a failed write leaves the attendee unmarked.
      const { fact, number } = checkInRecorder.recordCheckIn(attendee, passage);
      attendee.markCheckIn(fact);
      void number.then((given) => given !== null && parts.onNumber(fact.id, given));
      return { attendee: attendee.getRecord(), verdict, factId: fact.id };
    },
  };
}
