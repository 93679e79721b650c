import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import { importLimits, tooManyRows, type ImportChoices } from '#shared/imports/importOptions';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { idSchema } from '#shared/protocol/fields';
import { unusable } from '../reading/table';
import { answerIn, isFooter, isTotalsLabel } from './cellWords';
import type { Findings } from './findings';
import type { Row, Table } from './findTable';
import { isOwnExport, type Column } from './mapColumns';
import { cleanCell } from './plainWords';
import { createDetailReader, type DetailReader } from './readDetails';
import { createStatusReader } from './readStatus';

/** One ticket, as a file describes it. */
export interface Ticket {
  row: number;
  /** Only the fields that the file has columns for. */
  details: AttendeePatch;
  arrival: { at: string | null; desk: string | null } | null;
  /** What only Foyer's own export knows. */
  own?: { id: string; number: number | null; otherCodes: string[]; walkIn: boolean };
}

const isFigure = (cell: string): boolean => /^[\d\s.,]+$/.test(cell);

function isTotalsRow(cells: string[], { name, email, ticketCode }: AttendeePatch): boolean {
  const label = cells.find((cell) => !isFigure(cell)) ?? '';
  // Someone may well work for a company called Total.
  const nameIsLabel = !name || name.startsWith(label) || isFigure(name);
  const followsCode = cells.slice(0, cells.indexOf(label)).includes(ticketCode ?? '');
  return isTotalsLabel(label) && nameIsLabel && !followsCode && !email?.includes('@');
}

function whyNoAttendee(row: Row, table: Table, details: AttendeePatch): Message | undefined {
  const cells = row.cells.map(cleanCell).filter(Boolean);
  const [first = '', ...rest] = cells;
  const { name, email, ticketCode, externalId, orderNumber, buyer, buyerEmail } = details;
  if (isTotalsRow(cells, details)) return message('import.reason.totals');
  if (/^[-=_*`~─]{3,}$/.test(cells.join(''))) return message('import.reason.divider');
  if (rest.length === 0 && isFooter(first)) return message('import.reason.remark');
  if (table.headers.every((header, index) => header === cleanCell(row.cells[index])))
    return message('import.reason.header');
  const identifying = [name, email, ticketCode, externalId, orderNumber, buyer, buyerEmail];
  return identifying.some(Boolean) ? undefined : message('import.reason.anonymous');
}

function ownFactsIn(row: Row, { text }: DetailReader): Ticket['own'] {
  const id = idSchema.safeParse(text(row, 'id')).data;
  if (!id) return undefined;
  const number = text(row, 'number') ?? '';
  return {
    id,
    number: /^[1-9]\d{0,7}$/.test(number) ? Number(number) : null,
    otherCodes: text(row, 'otherCodes')?.split(/\s*\n\s*/) ?? [],
    walkIn: answerIn(text(row, 'walkIn') ?? '') ?? false,
  };
}

/** The further tickets that a row stands for: unassigned, and bought by the row's person. */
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

/** No two tickets can have one code. The same person twice is one ticket, and else both are kept. */
function withoutRepeatedCodes(
  tickets: Ticket[],
  skipped: RowOutcome[],
  findings: Findings,
): Ticket[] {
  const holders = new Map<string, Ticket>();
  return tickets.filter((ticket) => {
    const { details, row } = ticket;
    const first = details.ticketCode ? holders.get(details.ticketCode) : undefined;
    if (!first) {
      if (details.ticketCode) holders.set(details.ticketCode, ticket);
      return true;
    }
    if (personKey(first.details) !== personKey(details)) {
      findings.note(row, 'import.note.repeatedCode');
      details.ticketCode = null;
      return true;
    }
    if (first.details.status === 'cancelled') first.details = details;
    first.arrival ??= ticket.arrival;
    skipped.push({
      row,
      name: details.name ?? null,
      outcome: 'skipped',
      reasonMessage: message('import.reason.repeatedTicket', { row: first.row }),
    });
    return false;
  });
}

export async function readTickets(
  table: Table,
  columns: Column[],
  context: {
    choices: ImportChoices;
    timeZone: string;
    findings: Findings;
    onProgress(done: number): void;
  },
): Promise<{ tickets: Ticket[]; skipped: RowOutcome[] }> {
  const { findings } = context;
  const reader = createDetailReader(columns, isOwnExport(table), findings);
  const stateOf = createStatusReader(table, columns, context);
  const hasStatus = columns.some(({ field }) => ['status', 'cancelled', 'paid'].includes(field));
  const skipped: RowOutcome[] = [];
  const tickets: Ticket[] = [];
  const claims = new Map<Ticket, { quantity: number; guests: number }>();
  const rowsPerOrder = new Map<string, number>();

  for (const [index, row] of table.rows.entries()) {
    if (index % 2_000 === 0) await yieldToEventLoop(context.onProgress(index / table.rows.length));
    const details = reader.details(row);
    const own = ownFactsIn(row, reader);
    const skip = (reasonMessage: Message): number =>
      skipped.push({
        row: row.number,
        name: details.name ?? null,
        outcome: 'skipped',
        reasonMessage,
      });
    const reason = own ? undefined : whyNoAttendee(row, table, details);
    if (reason) {
      skip(reason);
      continue;
    }
    if (row.cells.slice(table.headers.length).some((cell) => cleanCell(cell))) {
      throw unusable(message('problem.file.tooManyCells', { row: row.number }));
    }
    const { status, arrived, arrivedAt, notRegistered } = stateOf(row);
    if (notRegistered) {
      skip(message('import.reason.notRegistered', { word: notRegistered }));
      continue;
    }

    const arrival = arrived
      ? { at: arrivedAt, desk: reader.text(row, 'checkedInDesk') ?? null }
      : null;
    const ticket = {
      row: row.number,
      details: hasStatus ? { ...details, status } : details,
      arrival,
      own,
    };
    tickets.push(ticket);
    const [quantity = 0, guests = 0] = (['quantity', 'guests'] as const).map((field) => {
      const cell = reader.text(row, field);
      return cell ? parseInt(cell, 10) || Number(answerIn(cell) ?? 0) : 0;
    });
    if (quantity > 1 || guests > 0) claims.set(ticket, { quantity, guests });
    if (details.orderNumber)
      rowsPerOrder.set(details.orderNumber, (rowsPerOrder.get(details.orderNumber) ?? 0) + 1);
  }

  let total = tickets.length;
  const expanded = withoutRepeatedCodes(tickets, skipped, findings).flatMap((ticket) => {
    const { quantity = 1, guests = 0 } = claims.get(ticket) ?? {};
    // Some platforms give each ticket its row, and repeat the order's quantity in every one.
    const isListedAlready = (rowsPerOrder.get(ticket.details.orderNumber ?? '') ?? 0) >= quantity;
    const count = (isListedAlready ? 0 : Math.max(0, quantity - 1)) + guests;
    if (count > 0) findings.note(ticket.row, 'import.note.severalTickets');
    const companions = companionsOf(ticket, count);
    total += count;
    if (total > importLimits.rows) throw tooManyRows();
    return [ticket, ...companions];
  });
  return { tickets: expanded, skipped };
}
