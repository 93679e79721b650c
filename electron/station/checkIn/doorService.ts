import { LRUCache } from 'lru-cache';
import type { Attendee } from '#shared/attendees/attendee';
import {
  doorOf,
  replacedVerdict,
  verdictFor,
  type Door,
  type Overrule,
} from '#shared/checkIn/verdict';
import type { CheckInList } from '#shared/checkIn/checkInList';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Match } from '#shared/scanning/ticketMatches';
import type { TypedText } from '#shared/screens/attendeeList';
import type { CheckInResult, DoorAnswer, FactOfAttendee } from '#shared/screens/checkInResult';
import type { BadgePrinter } from '../printing/badgePrinter';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';
import type { PendingWrites } from '../sync/pendingWrites';
import { createAttendeeCollection } from './attendeeCollection';
import type { CheckInRecorder } from './checkInRecorder';
import type { CheckInService } from './checkInService';
import { createDoorAttendee } from './doorAttendee';
import { meaningOf } from './meaningOfTyped';
import type { TicketScanner } from './ticketScanner';

/** With `isLookUp`, a call gives the verdict that an entry would get, and records nothing. */
interface Mode {
  isLookUp?: boolean;
}

/** Check-in at this station's door: one attendee or many, in one commit, with their badges. */
export interface DoorService {
  door(): Door;
  scan(readings: string[], mode?: Mode): DoorAnswer;
  /** With `holdsBadge`, printing is left to the caller. */
  admit(
    attendeeIds: string[],
    overrule?: Overrule,
    options?: Mode & { holdsBadge?: boolean },
  ): CheckInResult[];
  /** Admits someone only if the text can mean nobody else. Null if it means nobody at all. */
  admitTyped(typed: TypedText, mode?: Mode): DoorAnswer | null;
  /** Records a hand-out, whichever list this station stands at. */
  handOut(attendeeId: string, listId: string): { result: CheckInResult; door: Door };
  undo(facts: FactOfAttendee[]): void;
  /** Tries undone check-ins again, at their own door and with their overrides. No badge is printed. */
  redo(facts: FactOfAttendee[]): { results: CheckInResult[]; door: Door };
}

const unknownTicket: CheckInResult = { attendee: null, verdict: { kind: 'unknown' }, factId: null };

export function createDoorService(parts: {
  door(): Door;
  lists(): CheckInList[];
  now(): string;
  scanner: TicketScanner;
  checkInService: CheckInService;
  checkInRecorder: Pick<CheckInRecorder, 'recordUndo'>;
  directory: AttendeeDirectory;
  pending: Pick<PendingWrites, 'transaction'>;
  badges: Pick<BadgePrinter, 'print' | 'printsFor'>;
}): DoorService {
  const { door, scanner, checkInService, checkInRecorder, directory, pending, badges } = parts;
  /** By attendee, the result of their latest scan. */
  const lastResults = new LRUCache<string, CheckInResult>({ max: 50 });

  function checkIn(
    records: (Attendee | undefined)[],
    at: Door,
    overrule: Overrule,
  ): CheckInResult[] {
    for (const record of records) if (record) scanner.forget(record.id);
    const attendeeCollection = createAttendeeCollection();
    for (const record of records) if (record) attendeeCollection.add(createDoorAttendee(record));
    const results = pending.transaction(() =>
      attendeeCollection.iterate((attendee) => checkInService.checkIn(attendee, at, overrule)),
    );
    return [...results, ...records.filter((record) => !record).map(() => unknownTicket)];
  }

  function lookUp(attendee: Attendee | undefined): CheckInResult {
    if (!attendee || attendee.deleted) return unknownTicket;
    const verdict = verdictFor(attendee, { ...door(), direction: 'in' }, parts.now());
    return { attendee, verdict, factId: null };
  }

  const admit: DoorService['admit'] = (attendeeIds, overrule = false, options = {}) => {
    const records = attendeeIds.map(directory.survivorOf);
    if (options.isLookUp) return records.map(lookUp);
    const results = checkIn(records, door(), overrule);
    for (const result of options.holdsBadge ? [] : results)
      if (result.attendee && badges.printsFor(result)) badges.print(result.attendee);
    return results;
  };

  function answerFor(matches: Match[], mode: Mode): DoorAnswer {
    const [match, rival] = matches;
    if (!match) return { results: [unknownTicket], companions: [] };
    if (rival)
      return { doubt: { reason: 'codes', candidates: matches.map(({ attendee }) => attendee) } };
    const { attendee, isReplaced, reading } = match;
    return {
      results: isReplaced
        ? [{ attendee, verdict: replacedVerdict, factId: null }]
        : admit([attendee.id], false, mode),
      companions: isReplaced || mode.isLookUp ? [] : scanner.companionsOf(attendee, door()),
      reading,
    };
  }

  /** The same ticket within a moment is shown its first verdict again, not "Already in". */
  function repeatOf(matches: Match[]): DoorAnswer {
    const [match, rival] = matches;
    const first = match && !rival && !match.isReplaced && lastResults.get(match.attendee.id);
    if (!first) return { ...answerFor(matches, {}), isRepeat: true };
    const companions = scanner.companionsOf(match.attendee, door());
    return { results: [first], companions, reading: match.reading, isRepeat: true };
  }

  function scan(readings: string[], mode: Mode = {}): DoorAnswer {
    const answer = mode.isLookUp
      ? answerFor(scanner.matchesOf(readings), mode)
      : scanner.once(readings, door(), (_holder, matches) => answerFor(matches, mode));
    if (!answer) return repeatOf(scanner.matchesOf(readings));
    const [result] = 'results' in answer && !mode.isLookUp ? answer.results : [];
    if (result?.attendee) lastResults.set(result.attendee.id, result);
    return answer;
  }

  return {
    door,
    scan,
    admit,

    admitTyped(typed, mode = {}) {
      const meaning = meaningOf(typed, { directory, scanner });
      if (!meaning) return null;
      if ('scan' in meaning) return scan([meaning.scan], mode);
      if (meaning.doubt && !mode.isLookUp) return { doubt: meaning.doubt };
      return { results: admit([meaning.attendee.id], false, mode), companions: [] };
    },

    handOut(attendeeId, listId) {
      const table = doorOf(parts.lists(), { listId, direction: 'in' }, door().rules);
      if (!table.list.handOut)
        throw new FoyerError('not-found', message('problem.checkIn.noHandOut'));
      const [result = unknownTicket] = checkIn([directory.survivorOf(attendeeId)], table, false);
      return { result, door: table };
    },

    undo(facts) {
      for (const { attendeeId } of facts) scanner.forget(attendeeId);
      pending.transaction(() => {
        for (const { attendeeId, factId } of facts) checkInRecorder.recordUndo(attendeeId, factId);
      });
    },

    redo(facts) {
      const records = facts.map(({ attendeeId }) => directory.survivorOf(attendeeId));
      const undone = facts.flatMap(
        ({ factId }, at) => records[at]?.checkIns.find(({ id }) => id === factId) ?? [],
      );
      const { listId = door().list.id, kind = 'in' } = undone[0] ?? {};
      const direction = kind === 'out' ? 'out' : 'in';
      const ownDoor = doorOf(parts.lists(), { listId, direction }, door().rules);
      const overruled = undone.flatMap(({ overridden }) => overridden ?? []);
      return { results: checkIn(records, ownDoor, overruled), door: ownDoor };
    },
  };
}
