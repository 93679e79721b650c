import { comparable } from '#shared/attendees/personKey';
import { importLimits, tooManyRows } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { unusable } from '../../reading/workbook';
import type { Findings } from './findings';
import type { Guest } from './readGuests';
import { worseStatus, type Ticket } from './ticket';

/** The values of a row's "Quantity" and "Guests" columns. */
export interface TicketCounts {
  quantity: number;
  guests: Guest[];
}

/** A row's extra tickets, from its quantity or guests, with the row's person as buyer. */
function companionsOf({ row, details }: Ticket, guests: Guest[]): Ticket[] {
  if (guests.length >= importLimits.ticketsPerRow) {
    throw unusable(
      message('problem.file.tooManyTickets', { row, max: importLimits.ticketsPerRow }),
    );
  }
  const { ticketType = null, orderNumber = null, validFrom, validUntil } = details;
  const identity = details.externalId ?? details.ticketCode;
  return guests.map(({ status: own, ...guest }, index) => {
    const status = worseStatus(details.status, own);
    return {
      row,
      arrival: null,
      details: {
        ...guest,
        ...{ ticketType, orderNumber, ...(status && { status }) },
        ...(validFrom !== undefined && { validFrom }),
        ...(validUntil !== undefined && { validUntil }),
        buyer: details.buyer ?? details.name ?? null,
        buyerEmail: details.buyerEmail ?? details.email ?? null,
        externalId: identity ? `${identity.slice(0, 400)} +${index + 1}` : null,
      },
    };
  });
}

export function withCompanions(
  tickets: Ticket[],
  ticketCounts: Map<Ticket, TicketCounts>,
  rowsPerOrder: Map<string, number>,
  findings: Findings,
): Ticket[] {
  let listed: Set<string> | undefined;
  let total = tickets.length;
  return tickets.flatMap((ticket) => {
    const { quantity = 1, guests = [] } = ticketCounts.get(ticket) ?? {};
    // Some platforms give each ticket its row, and repeat the order's quantity in every one.
    const isListedAlready = (rowsPerOrder.get(ticket.details.orderNumber ?? '') ?? 0) >= quantity;
    if (quantity <= 1 && guests.length === 0) return ticket;
    // The guests whom a row names hold its further tickets.
    const named = guests.filter(({ name }) => name);
    const spare = isListedAlready
      ? 0
      : Math.min(quantity - 1 - named.length, importLimits.ticketsPerRow);
    const others = [...guests, ...Array.from({ length: spare }, () => ({}))];
    if (others.length > named.length) findings.note(ticket.row, 'import.note.severalTickets');
    if (named.length > 0) findings.note(ticket.row, 'import.note.namedGuests');
    // A guest who has a row of their own has their ticket there.
    if (named.length > 0)
      listed ??= new Set(tickets.map(({ details }) => comparable(details.name ?? null)));
    const companions = companionsOf(ticket, others).filter(
      ({ details: { name } }) => !name || !listed?.has(comparable(name)),
    );
    total += companions.length;
    if (total > importLimits.rows) throw tooManyRows();
    return [ticket, ...companions];
  });
}
