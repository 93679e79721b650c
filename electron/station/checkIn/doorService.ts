import type { Attendee } from '#shared/attendees/attendee';
import { replacedVerdict, verdictFor, type Door } from '#shared/checkIn/verdict';
import type { Doubt } from '#shared/screens/attendeeList';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { PendingWrites } from '../sync/pendingWrites';
import { createAttendeeCollection } from './attendeeCollection';
import type { CheckInRecorder } from './checkInRecorder';
import type { CheckInService } from './checkInService';
import { createDoorAttendee } from './doorAttendee';
import { doubtAbout } from './doubtAbout';
import type { TicketScanner } from './ticketScanner';

/** Check-in at this station's door: one attendee or many, in one commit, with their badges. */
export interface DoorService {
  door(): Door;
  /** Null for a repeated scan. `companions` are the others on the same order who have not arrived. */
  scan(readings: string[]): { result: CheckInResult; companions: Attendee[] } | null;
  /** With `holdsBadge`, printing is left to the caller. */
  admit(
    attendeeIds: string[],
    overrule?: boolean,
    options?: { holdsBadge: boolean },
  ): CheckInResult[];
  /** Admits the best match for what was typed only if nobody else can be meant. */
  admitTyped(attendeeId: string, query: string): { results: CheckInResult[] } | { doubt: Doubt };
  /** The verdict that an entry would get. Nothing is recorded. */
  lookUp(attendeeId: string): CheckInResult;
  lookUpScan(readings: string[]): CheckInResult;
  undo(facts: { attendeeId: string; factId: string }[]): void;
}

const unknownTicket: CheckInResult = { attendee: null, verdict: { kind: 'unknown' }, factId: null };

export function createDoorService(parts: {
  door(): Door;
  now(): string;
  scanner: TicketScanner;
  checkInService: CheckInService;
  checkInRecorder: Pick<CheckInRecorder, 'recordUndo'>;
  directory: Pick<AttendeeDirectory, 'survivorOf' | 'withKey' | 'namedLike' | 'page'>;
  pending: Pick<PendingWrites, 'transaction'>;
  badges: Pick<BadgePrinter, 'print' | 'printsFor'>;
}): DoorService {
  const { door, scanner, checkInService, checkInRecorder, directory, pending, badges } = parts;

  function checkIn(
    records: (Attendee | undefined)[],
    overrule: boolean,
    holdsBadge = false,
  ): CheckInResult[] {
    const attendeeCollection = createAttendeeCollection();
    for (const record of records) if (record) attendeeCollection.add(createDoorAttendee(record));
    const results = pending.transaction(() =>
      attendeeCollection.iterate((attendee) => checkInService.checkIn(attendee, door(), overrule)),
    );
    for (const result of holdsBadge ? [] : results)
      if (result.attendee && badges.printsFor(result)) badges.print(result.attendee);
    return [...results, ...records.filter((record) => !record).map(() => unknownTicket)];
  }

  function lookUp(attendee: Attendee | undefined, isReplaced = false): CheckInResult {
    if (!attendee || attendee.deleted) return unknownTicket;
    const verdict = verdictFor(attendee, { ...door(), direction: 'in' }, parts.now());
    return { attendee, verdict: isReplaced ? replacedVerdict : verdict, factId: null };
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
    admit: (attendeeIds, overrule = false, options) =>
      checkIn(attendeeIds.map(directory.survivorOf), overrule, options?.holdsBadge),
    admitTyped(attendeeId, query) {
      const chosen = directory.survivorOf(attendeeId);
      const doubt = chosen && !chosen.deleted && doubtAbout(chosen, query, directory);
      return doubt ? { doubt } : { results: checkIn([chosen], false) };
    },
    lookUp: (attendeeId) => lookUp(directory.survivorOf(attendeeId)),
    lookUpScan(readings) {
      const holder = scanner.holderOf(readings);
      return lookUp(holder?.attendee, holder?.isReplaced);
    },
    undo: (facts) =>
      pending.transaction(() => {
        for (const { attendeeId, factId } of facts) checkInRecorder.recordUndo(attendeeId, factId);
      }),
  };
}
