import type { AttendeePatch } from '#shared/attendees/attendee';
import type { RowOutcome } from '#shared/imports/importReport';
import type { Message } from '#shared/messages/message';

/** One ticket, as a file describes it. */
export interface Ticket {
  row: number;
  /** Only the fields that the file has columns for. */
  details: AttendeePatch;
  arrival: { at: string | null; desk: string | null } | null;
  /** What only Foyer's own export knows. */
  own?: { id: string; number: number | null; otherCodes: string[]; walkIn: boolean };
}

export function skippedRow(
  { row, details }: Pick<Ticket, 'row' | 'details'>,
  reasonMessage: Message,
): RowOutcome {
  return { row, name: details.name ?? null, outcome: 'skipped', reasonMessage };
}
