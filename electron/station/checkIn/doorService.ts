import type { Attendee } from '#shared/attendees/attendee';
import { replacedVerdict, type Door } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { PendingWrites } from '../sync/pendingWrites';
import { createAttendeeCollection } from './attendeeCollection';
import type { CheckInRecorder } from './checkInRecorder';
import type { CheckInService } from './checkInService';
import { createDoorAttendee } from './doorAttendee';
import type { TicketScanner } from './ticketScanner';

/** Check-in at this station's door: one attendee or many, in one commit, with their badges. */
export interface DoorService {
  door(): Door;
  /** Null for a repeat. `companions` are on the same order and still expected. */
  scan(readings: string[]): { result: CheckInResult; companions: Attendee[] } | null;
  admit(attendeeIds: string[], overrule?: boolean): CheckInResult[];
  undo(facts: { attendeeId: string; factId: string }[]): void;
}

const unknownTicket: CheckInResult = { attendee: null, verdict: { kind: 'unknown' }, factId: null };

export function createDoorService(parts: {
  door(): Door;
  scanner: TicketScanner;
  checkInService: CheckInService;
  checkInRecorder: Pick<CheckInRecorder, 'recordUndo'>;
  directory: Pick<AttendeeDirectory, 'survivorOf'>;
  pending: Pick<PendingWrites, 'transaction'>;
  badges: Pick<BadgePrinter, 'print' | 'printsFor'>;
}): DoorService {
  const { door, scanner, checkInService, checkInRecorder, directory, pending, badges } = parts;

  function checkIn(records: (Attendee | undefined)[], overrule: boolean): CheckInResult[] {
    const attendeeCollection = createAttendeeCollection();
    for (const record of records) if (record) attendeeCollection.add(createDoorAttendee(record));
    const results = pending.transaction(() =>
      attendeeCollection.iterate((attendee) => checkInService.checkIn(attendee, door(), overrule)),
    );
    for (const result of results)
      if (result.attendee && badges.printsFor(result)) badges.print(result.attendee);
    return [...results, ...records.filter((record) => !record).map(() => unknownTicket)];
  }

  return {
    door,
    scan: (readings) =>
      scanner.once(readings, door(), (holder) => {
        const { attendee, isReplaced } = holder ?? {};
        if (attendee && isReplaced)
          return { result: { attendee, verdict: replacedVerdict, factId: null }, companions: [] };
        return {
          result: checkIn([attendee], false)[0] ?? unknownTicket,
          companions: attendee ? scanner.companionsOf(attendee, door()) : [],
        };
      }),
    admit: (attendeeIds, overrule = false) =>
      checkIn(attendeeIds.map(directory.survivorOf), overrule),
    undo: (facts) =>
      pending.transaction(() => {
        for (const { attendeeId, factId } of facts) checkInRecorder.recordUndo(attendeeId, factId);
      }),
  };
}
