import type { Door } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { PendingWrites } from '../sync/pendingWrites';
import { createAttendeeCollection } from './attendeeCollection';
import type { CheckInRecorder } from './checkInRecorder';
import type { CheckInService } from './checkInService';
import { createDoorAttendee } from './doorAttendee';

/** Checks people in and undoes it, one or many, in one commit. */
export interface Doorkeeper {
  admit(attendeeIds: string[], door: Door, overrule?: boolean): CheckInResult[];
  undo(facts: { attendeeId: string; factId: string }[]): void;
}

export const nobody: CheckInResult = { attendee: null, verdict: { kind: 'unknown' }, factId: null };

export function createDoorkeeper(parts: {
  checkInService: CheckInService;
  checkInRecorder: Pick<CheckInRecorder, 'recordUndo'>;
  directory: Pick<AttendeeDirectory, 'survivorOf'>;
  pending: Pick<PendingWrites, 'transaction'>;
}): Doorkeeper {
  const { checkInService, checkInRecorder, directory, pending } = parts;
  return {
    admit(attendeeIds, door, overrule = false) {
      const attendeeCollection = createAttendeeCollection();
      const unknown: CheckInResult[] = [];
      for (const id of attendeeIds) {
        const record = directory.survivorOf(id);
        if (record) attendeeCollection.add(createDoorAttendee(record));
        else unknown.push(nobody);
      }
      const results = pending.transaction(() =>
        attendeeCollection.iterate((attendee) => checkInService.checkIn(attendee, door, overrule)),
      );
      return [...results, ...unknown];
    },

    undo(facts) {
      pending.transaction(() => {
        for (const { attendeeId, factId } of facts) checkInRecorder.recordUndo(attendeeId, factId);
      });
    },
  };
}
