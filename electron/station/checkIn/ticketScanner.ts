import { everyCodeOf, type Attendee } from '#shared/attendees/attendee';
import { holderAmong, type CodeHolder } from '#shared/attendees/codeHolder';
import { verdictFor, type Door } from '#shared/checkIn/verdict';
import { repeatWindow } from '#shared/scanning/scan';
import { ticketMatches, type Match } from '#shared/scanning/ticketMatches';
import type { Clock } from '#shared/time/clock';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

const maxCompanions = 12;

export interface TicketScanner {
  /** The tickets whose codes are in the scanned text, even as part of a link or of JSON. */
  matchesOf(readings: string[]): Match[];
  /** The holder of the scanned ticket, unless the scan fits several. */
  holderOf(readings: string[]): CodeHolder | undefined;
  /** Finds the attendee with this whole code, in upper or lower case. */
  holderOfCode(code: string): CodeHolder | undefined;
  /** Runs `act`, or returns null if the same ticket was scanned at this door within `repeatWindow`. */
  once<T>(
    readings: string[],
    door: Door,
    act: (holder: Match | undefined, matches: Match[]) => T,
  ): T | null;
  /** Makes this person's next scan count as new, because their verdict has changed. */
  forget(attendeeId: string): void;
  /** The others on the same order whom this door would welcome. */
  companionsOf(attendee: Attendee, door: Door): Attendee[];
}

const onlyOf = ([only, another]: Match[]): Match | undefined => (another ? undefined : only);

export function createTicketScanner(
  directory: Pick<AttendeeDirectory, 'withKey' | 'everWithCode' | 'survivorOf'>,
  clocks: { steady: Clock; now(): string },
  onUnknown: (readings: string[]) => void,
): TicketScanner {
  const recent = new Map<string, { at: number; who: string }>();

  /** A badge without a ticket code carries its attendee's id. */
  function holderOfCode(code: string): CodeHolder | undefined {
    const holder = holderAmong(directory.everWithCode(code), code);
    const attendee = holder ? undefined : directory.survivorOf(code.toLowerCase());
    return holder ?? (attendee && { attendee, isReplaced: false });
  }

  const matchesOf = (readings: string[]): Match[] =>
    ticketMatches(readings, (code) => {
      const holder = holderOfCode(code);
      return holder && { ...holder, isExact: everyCodeOf(holder.attendee).includes(code) };
    });

  return {
    matchesOf,
    holderOf: (readings) => onlyOf(matchesOf(readings)),
    holderOfCode,

    once(readings, { list, direction }, act) {
      const matches = matchesOf(readings);
      const holder = onlyOf(matches);
      // A replaced code is keyed by its text, so that the holder's new code is not taken for a repeat.
      const who = holder && !holder.isReplaced ? holder.attendee.id : `text ${readings[0]}`;
      const [key, now] = [`${list.id} ${direction} ${who}`, clocks.steady()];
      for (const [old, { at }] of recent) if (now - at >= repeatWindow) recent.delete(old);
      if (recent.has(key)) return null;
      const result = act(holder, matches);
      // Noted after `act`, so that a scan whose save threw can be retried at once.
      recent.set(key, { at: now, who });
      if (matches.length === 0) onUnknown(readings);
      return result;
    },

    forget(attendeeId) {
      for (const [key, { who }] of recent) if (who === attendeeId) recent.delete(key);
    },

    companionsOf({ id, orderNumber }, door) {
      if (!orderNumber) return [];
      const now = clocks.now();
      return directory
        .withKey(orderNumber)
        .filter(
          (other) =>
            other.id !== id &&
            other.orderNumber === orderNumber &&
            verdictFor(other, door, now).kind === 'welcome',
        )
        .slice(0, maxCompanions);
    },
  };
}
