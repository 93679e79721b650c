import type { AttendeePatch, TicketStatus } from '#shared/attendees/attendee';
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
  /** The ticket's check-ins in the shop. Undefined if the shop's answer does not include them. */
  passages?: ShopPassage[];
  /** Whether the shop stores the time that Foyer sends with a check-in, instead of the time of receipt. */
  keepsTimes?: boolean;
  /** The API's code is valid in addition to the code in the shop's export file, and does not replace it. */
  hasFurtherCode?: boolean;
  /** Updates a ticket that is already on the list, but never adds one. */
  onlyIfKnown?: boolean;
  /** It is cancelled only because the shop's time for paying has run out. */
  hasLapsed?: boolean;
}

/** One ticket, as a file or a shop describes it. */
export interface Ticket {
  row: number;
  /** Only the fields that the file has columns for. */
  details: AttendeePatch;
  arrival: { at: string | null; desk: string | null } | null;
  shop?: ShopState;
  /** Present only in Foyer's own export. */
  own?: {
    id: string;
    number: number | null;
    otherCodes: string[];
    walkIn: boolean;
    groups?: string[];
  };
}

export const statusRank = (status: TicketStatus = 'valid'): number =>
  ['cancelled', 'pending', 'valid'].indexOf(status);

export const worseStatus = (a?: TicketStatus, b?: TicketStatus): TicketStatus | undefined =>
  statusRank(b) < statusRank(a) ? b : a;

export function skippedRow(
  { row, details }: Pick<Ticket, 'row' | 'details'>,
  reasonMessage: Message,
): RowOutcome {
  return { row, name: details.name ?? null, outcome: 'skipped', reasonMessage };
}
