import { everyCodeOf, type Attendee } from '#shared/attendees/attendee';
import { holderAmong, type CodeHolder } from '#shared/attendees/codeHolder';
import { verdictFor, type Door } from '#shared/checkIn/verdict';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { repeatWindow } from '#shared/scanning/scan';
import type { Clock } from '#shared/time/clock';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

const maxCompanions = 12;

export interface TicketScanner {
  /** Finds the attendee whose code is in the scanned text, even as part of a link. */
  holderOf(readings: string[]): CodeHolder | undefined;
  /** Finds the attendee with this whole code, in upper or lower case. */
  holderOfCode(code: string): CodeHolder | undefined;
  /** Runs `act`, or returns null if the same ticket was scanned at this door within `repeatWindow`. */
  once<T>(readings: string[], door: Door, act: (holder: CodeHolder | undefined) => T): T | null;
  /** The others on the same order whom this door would welcome. */
  companionsOf(attendee: Attendee, door: Door): Attendee[];
}

export function createTicketScanner(
  directory: Pick<AttendeeDirectory, 'withKey' | 'everWithCode' | 'survivorOf'>,
  clocks: { steady: Clock; now(): string },
  onUnknown: (readings: string[]) => void,
): TicketScanner {
  const recent = new Map<string, number>();

  /** An exact match wins over a match in another case, and over an attendee id from a badge. */
  function firstHolder(codes: string[]): CodeHolder | undefined {
    let inOtherCase: CodeHolder | undefined;
    for (const code of codes) {
      const holder = holderAmong(directory.everWithCode(code), code);
      if (holder && everyCodeOf(holder.attendee).includes(code)) return holder;
      const attendee = holder ? undefined : directory.survivorOf(code.toLowerCase());
      inOtherCase ??= holder ?? (attendee && { attendee, isReplaced: false });
    }
    return inOtherCase;
  }

  const scanner: TicketScanner = {
    // Try whole readings first, so that a fragment of a garbled reading never wins over an exact code.
    holderOf: (readings) =>
      firstHolder(readings.map((text) => text.trim())) ??
      firstHolder(readings.flatMap((text) => codeCandidates(text).slice(1))),

    holderOfCode: (code) => firstHolder([code]),

    once(readings, { list, direction }, act) {
      const holder = scanner.holderOf(readings);
      // A replaced code is keyed by its text, so that the holder's new code is not taken for a repeat.
      const who = holder && !holder.isReplaced ? holder.attendee.id : readings[0];
      const key = `${list.id} ${direction} ${who}`;
      const time = clocks.steady();
      for (const [old, at] of recent) if (time - at >= repeatWindow) recent.delete(old);
      if (recent.has(key)) return null;
      const result = act(holder);
      // Noted after `act`, so that a scan whose save threw can be retried at once.
      recent.set(key, time);
      if (!holder) onUnknown(readings);
      return result;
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
  return scanner;
}
