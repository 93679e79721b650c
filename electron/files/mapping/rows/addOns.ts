import { maxAddOns } from '#shared/attendees/attendee';
import { comparable } from '#shared/attendees/personKey';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { clipText } from '#shared/protocol/repairs';
import { parseYesNo } from '../../vocabulary/cellWords';
import { headerWords } from '../../vocabulary/headerWords';
import { cleanCell } from '../../vocabulary/plainWords';
import { headerMentions, type Column } from '../table/column';
import type { RowContext } from './rowContext';
import { skippedRow, type Ticket } from './ticket';

/** "Add-on", "Merchandise" or "T-shirt (add-on)", but not "Conference with add-ons". */
function namesAddOn(cell: string): boolean {
  return cell.split(/[:()]| - /).some((part) => {
    const { concepts, unknown } = headerWords(part);
    return unknown === 0 && concepts.size === 1 && concepts.has('addOn');
  });
}

/** The ticket that an add-on refers to, else the same person's, else the one above in its order. */
function parentOf(
  addOn: Ticket,
  pointer: string,
  sameOrder: Ticket[],
  positionOf: (ticket: Ticket) => string,
): Ticket | undefined {
  const { name, email, orderNumber } = addOn.details;
  const pointedAt = sameOrder.find((ticket) =>
    [positionOf(ticket), ticket.details.externalId, ticket.details.ticketCode].includes(
      pointer || undefined,
    ),
  );
  const holders = sameOrder.filter(({ details }) =>
    name ? comparable(details.name ?? null) === comparable(name) : email && details.email === email,
  );
  const others = holders.length > 0 || name || !orderNumber ? holders : sameOrder;
  return pointedAt ?? others.findLast(({ row }) => row < addOn.row) ?? others[0];
}

function attach({ details }: Ticket, { details: parent }: Ticket, variant: string): Message | null {
  if (details.status && details.status !== 'valid' && details.status !== parent.status)
    return message(`import.reason.addOn.${details.status}`);
  const label = [details.ticketType, variant].filter(Boolean).join(', ');
  if (label) parent.addOns = [...(parent.addOns ?? []), clipText(label)].slice(0, maxAddOns);
  // The add-on's extra columns, such as a T-shirt size, fill the ticket's empty ones.
  for (const [header, value] of Object.entries(details.extras ?? {}))
    if (parent.extras && value !== variant) parent.extras[header] ||= value;
  return null;
}

/** Removes the add-on rows, and adds each to the ticket that it belongs to. */
export function withAddOnsAttached(
  tickets: Ticket[],
  skipped: RowOutcome[],
  { table, columns }: RowContext,
): Ticket[] {
  const pointers = columns.find(({ field }) => field === 'addOnTo');
  const kinds = columns.filter(
    (column) =>
      (column.field === 'ticketType' || headerMentions(column, 'type')) &&
      column.samples.some(namesAddOn),
  );
  if (!pointers && kinds.length === 0) return tickets;

  const rows = new Map(table.rows.map((row) => [row.number, row]));
  const cellOf = ({ row }: Ticket, column?: Column): string =>
    column ? cleanCell(rows.get(row)?.cells[column.index]) : '';
  const positions = columns.find(
    (column) => column !== pointers && headerMentions(column, 'position'),
  );
  const variants = columns.find(
    (column) => headerMentions(column, 'variant') && !headerMentions(column, 'id'),
  );
  const isAddOn = (ticket: Ticket): boolean =>
    (cellOf(ticket, pointers) !== '' && parseYesNo(cellOf(ticket, pointers)) !== false) ||
    kinds.some((column) => namesAddOn(cellOf(ticket, column)));

  const addOns = new Set(tickets.filter(isAddOn));
  const groupOf = ({ details }: Ticket): string =>
    details.orderNumber ?? comparable(details.email ?? details.name ?? null);
  const orders = new Map<string, Ticket[]>();
  for (const ticket of tickets) {
    ticket.details.addOns ??= [];
    if (addOns.has(ticket) || orders.get(groupOf(ticket))?.push(ticket)) continue;
    orders.set(groupOf(ticket), [ticket]);
  }

  return tickets.filter((ticket) => {
    if (!addOns.has(ticket)) return true;
    const parent = parentOf(
      ticket,
      cellOf(ticket, pointers),
      orders.get(groupOf(ticket)) ?? [],
      (other) => cellOf(other, positions),
    );
    // An add-on in another person's name, such as a partner's dinner, is that person's ticket.
    const name = comparable(ticket.details.name ?? null);
    if (name && parent?.details.name && name !== comparable(parent.details.name)) return true;
    const reason = parent
      ? (attach(ticket, parent, cellOf(ticket, variants)) ??
        message('import.reason.addOn.attached', { row: parent.row }))
      : message('import.reason.addOn.alone');
    skipped.push(skippedRow(ticket, reason));
    return false;
  });
}
