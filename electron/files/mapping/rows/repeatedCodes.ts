import { personKey } from '#shared/attendees/personKey';
import type { RowOutcome } from '#shared/imports/importReport';
import { message } from '#shared/messages/message';
import type { Findings } from './findings';
import { skippedRow, statusRank, type Ticket } from './ticket';

/**
 * Makes ticket codes unique. The row with the best status keeps a repeated code, or else the first
 * row. Another row for the same person is skipped, and one for someone else is kept without a code.
 */
export function withoutRepeatedCodes(
  tickets: Ticket[],
  skipped: RowOutcome[],
  findings: Findings,
): Ticket[] {
  const holders = new Map<string, Ticket>();
  for (const ticket of tickets) {
    const code = ticket.details.ticketCode;
    const holder = code && holders.get(code);
    if (code && (!holder || statusRank(ticket.details.status) > statusRank(holder.details.status)))
      holders.set(code, ticket);
  }
  return tickets.filter((ticket) => {
    const { details } = ticket;
    const holder = details.ticketCode ? holders.get(details.ticketCode) : undefined;
    if (!holder || holder === ticket) return true;
    if (personKey(holder.details) !== personKey(details)) {
      findings.note(ticket.row, 'import.note.repeatedCode');
      details.ticketCode = null;
      return true;
    }
    holder.arrival ??= ticket.arrival;
    skipped.push(skippedRow(ticket, message('import.reason.repeatedTicket', { row: holder.row })));
    return false;
  });
}
