import type { Attendee } from '#shared/attendees/attendee';
import { minute, second, type Clock } from '#shared/time/clock';
import type { Observer } from '../observers/recentRegistrationsService';
import type { TicketScanner } from './ticketScanner';

const rememberedMs = 10 * minute;
const maxRemembered = 20;
const minPromptGapMs = 3 * second;

/** An unknown ticket may have just been sold. Remembers such scans, and reports when the ticket arrives. */
export function watchUnknownScans(parts: {
  holderOf: TicketScanner['holderOf'];
  /** Asks the hub to sync its sources early, without waiting for the answer. */
  prompt(): void;
  onTurnedUp(attendee: Attendee): void;
  clock: Clock;
}): Observer & { note(readings: string[]): void } {
  const { holderOf, clock } = parts;
  let scans: { readings: string[]; at: number }[] = [];
  let promptedAt = -Infinity;

  return {
    note(readings) {
      const others = scans.filter((scan) => scan.readings[0] !== readings[0]);
      scans = [...others, { readings, at: clock() }].slice(-maxRemembered);
      if (clock() - promptedAt < minPromptGapMs) return;
      promptedAt = clock();
      parts.prompt();
    },

    update(changes) {
      if (!changes.some(({ kind }) => kind === 'attendee')) return;
      scans = scans.filter(({ readings, at }) => {
        if (clock() - at > rememberedMs) return false;
        const attendee = holderOf(readings)?.attendee;
        if (!attendee || attendee.deleted) return true;
        parts.onTurnedUp(attendee);
        return false;
      });
    },
  };
}
