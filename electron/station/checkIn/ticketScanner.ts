import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { verdictFor, type Door } from '#shared/checkIn/verdict';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { repeatWindow } from '#shared/scanning/scan';
import type { Clock } from '#shared/time/clock';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

const maxCompanions = 12;

export interface TicketScanner {
  /** Whose ticket or badge was scanned, wherever in the text its code is. */
  holderOf(readings: string[]): Attendee | undefined;
  /** The holder of exactly this code, in any case. */
  holderOfCode(code: string): Attendee | undefined;
  /** Runs `act`, unless this was scanned at this door a moment ago. Then it answers null. */
  once<T>(readings: string[], door: Door, act: (holder: Attendee | undefined) => T): T | null;
  /** The others on the same order whom this door would welcome. */
  companionsOf(attendee: Attendee, door: Door): Attendee[];
}

export function createTicketScanner(
  directory: Pick<AttendeeDirectory, 'withKey' | 'withCode' | 'survivorOf'>,
  clocks: { steady: Clock; now(): string },
): TicketScanner {
  const recent = new Map<string, number>();

  /** Caps Lock turns a code's case round. Where two codes differ only by case, neither is meant. */
  function inAnyCase(code: string): Attendee | undefined {
    const lower = code.toLowerCase();
    const [holder, rival] = directory
      .withKey(code)
      .filter((other) => codesOf(other).some((own) => own.toLowerCase() === lower));
    return rival ? undefined : (holder ?? directory.survivorOf(lower));
  }

  function firstHolder(codes: string[]): Attendee | undefined {
    for (const lookUp of [directory.withCode, inAnyCase]) {
      for (const code of codes) {
        const holder = lookUp(code);
        if (holder) return holder;
      }
    }
    return undefined;
  }

  const scanner: TicketScanner = {
    // Whole readings first, so that a piece of a garbled one never beats the right one.
    holderOf: (readings) =>
      firstHolder(readings.map((text) => text.trim())) ??
      firstHolder(readings.flatMap((text) => codeCandidates(text).slice(1))),

    holderOfCode: (code) => firstHolder([code]),

    once(readings, { list, direction }, act) {
      const holder = scanner.holderOf(readings);
      const key = `${list.id} ${direction} ${holder?.id ?? readings[0]}`;
      const time = clocks.steady();
      for (const [old, at] of recent) if (time - at >= repeatWindow) recent.delete(old);
      if (recent.has(key)) return null;
      const result = act(holder);
      // Only now, so that a scan which could not be saved can be tried again at once.
      recent.set(key, time);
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
