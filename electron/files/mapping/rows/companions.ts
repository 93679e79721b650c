import { importLimits, tooManyRows } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { unusable } from '../../reading/workbook';
import type { Findings } from './findings';
import type { Ticket } from './ticket';

/** The values of a row's "Quantity" and "Guests" columns. */
export interface TicketCounts {
  quantity: number;
  guests: number;
}

/** A row's extra tickets, from its quantity or guests: nameless, with the row's person as buyer. */
function companionsOf({ row, details }: Ticket, count: number): Ticket[] {
  if (count >= importLimits.ticketsPerRow) {
    throw unusable(
      message('problem.file.tooManyTickets', { row, max: importLimits.ticketsPerRow }),
    );
  }
  const { ticketType = null, status, orderNumber = null } = details;
  const identity = details.externalId ?? details.ticketCode;
  return Array.from({ length: count }, (_, index) => ({
    row,
    arrival: null,
    details: {
      ...{ ticketType, orderNumber, ...(status && { status }) },
      buyer: details.buyer ?? details.name ?? null,
      buyerEmail: details.buyerEmail ?? details.email ?? null,
      externalId: identity ? `${identity.slice(0, 400)} +${index + 1}` : null,
    },
  }));
}

export function withCompanions(
  tickets: Ticket[],
  ticketCounts: Map<Ticket, TicketCounts>,
  rowsPerOrder: Map<string, number>,
  findings: Findings,
): Ticket[] {
  let total = tickets.length;
  return tickets.flatMap((ticket) => {
    const { quantity = 1, guests = 0 } = ticketCounts.get(ticket) ?? {};
    // Some platforms give each ticket its row, and repeat the order's quantity in every one.
    const isListedAlready = (rowsPerOrder.get(ticket.details.orderNumber ?? '') ?? 0) >= quantity;
    const count = (isListedAlready ? 0 : Math.max(0, quantity - 1)) + guests;
    if (count > 0) findings.note(ticket.row, 'import.note.severalTickets');
    const companions = companionsOf(ticket, count);
    total += count;
    if (total > importLimits.rows) throw tooManyRows();
    return [ticket, ...companions];
  });
}
