import type { AttendeePatch } from '#shared/attendees/attendee';
import type { RowOutcome } from '#shared/imports/importReport';
import type { Message } from '#shared/messages/message';

export interface ShopPassage {
  kind: 'in' | 'out';
  at: string | null;
}

/** What a shop's API knows of a ticket beyond its details. */
export interface ShopState {
  /** For `Attendee.shopTicket`. */
  link: string;
  shopName: string;
  /** All of its check-ins in the shop. Undefined where the answer does not say. */
  passages?: ShopPassage[];
  /** The shop records when Foyer's check-ins happened, and not when it heard of them. */
  keepsTimes?: boolean;
  /** Its code admits beside the one from the shop's file, and does not replace that. */
  hasFurtherCode?: boolean;
  /** It is news about a ticket on the list, and no reason to add one. */
  onlyIfKnown?: boolean;
}

/** One ticket, as a file or a shop describes it. */
export interface Ticket {
  row: number;
  /** Only the fields that the file has columns for. */
  details: AttendeePatch;
  arrival: { at: string | null; desk: string | null } | null;
  shop?: ShopState;
  /** What only Foyer's own export knows. */
  own?: { id: string; number: number | null; otherCodes: string[]; walkIn: boolean };
}

export function skippedRow(
  { row, details }: Pick<Ticket, 'row' | 'details'>,
  reasonMessage: Message,
): RowOutcome {
  return { row, name: details.name ?? null, outcome: 'skipped', reasonMessage };
}
