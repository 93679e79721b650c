import type { Passage } from '#shared/attendees/attendeeOperations';
import type { CheckInFact } from '#shared/checkIn/checkInFact';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { PendingWrites } from '../sync/pendingWrites';
import type { PersonalInfo } from './doorAttendee';

interface Recording {
  /** The check-in, already committed to the station's database. */
  fact: CheckInFact;
  /** Resolves when the hub answers: to the check-in's number, or to null if the hub refuses it. */
  number: Promise<number | null>;
}

export interface CheckInRecorder {
  recordCheckIn(attendee: PersonalInfo, passage: Passage): Recording;
  recordUndo(attendeeId: string, factId: string): void;
}

export function createCheckInRecorder(
  pending: Pick<PendingWrites, 'submit' | 'answerTo'>,
  directory: Pick<AttendeeDirectory, 'survivorOf'>,
): CheckInRecorder {
  const findFact = (attendeeId: string, factId: string): CheckInFact | undefined =>
    directory.survivorOf(attendeeId)?.checkIns.find(({ id }) => id === factId);

  function requireFact(attendeeId: string, factId: string): CheckInFact {
    const fact = findFact(attendeeId, factId);
    if (!fact) throw new FoyerError('not-found', message('problem.checkIn.gone'));
    return fact;
  }

  return {
    recordCheckIn(attendee, passage) {
      const subjectId = attendee.getId();
      const id = pending.submit({ type: 'checkIn.record', subjectId, payload: passage });
      return {
        fact: requireFact(subjectId, id),
        number: pending.answerTo(id).then(() => findFact(subjectId, id)?.number ?? null),
      };
    },

    recordUndo(subjectId, factId) {
      const { listId } = requireFact(subjectId, factId);
      pending.submit({ type: 'checkIn.undo', subjectId, payload: { cancels: factId, listId } });
    },
  };
}
