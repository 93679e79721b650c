import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { AttendeePatch } from '#shared/attendees/attendee';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { idSchema } from '#shared/protocol/fields';
import { clipText } from '#shared/protocol/repairs';
import { unusable } from '../../reading/workbook';
import { parseYesNo, isFooter, isTotalsLabel } from '../../vocabulary/cellWords';
import { cleanCell } from '../../vocabulary/plainWords';
import { withAddOnsAttached } from './addOns';
import { statusFields } from '../table/column';
import { withCompanions, type TicketCounts } from './companions';
import { isOwnExport } from '../columns/mapColumns';
import { takeRemarkFromName } from './nameRemarks';
import { createDetailReader, type DetailReader } from './readDetails';
import { countIn, createGuestReader } from './readGuests';
import { hasAnswerForLook } from './readLooks';
import { createStatusReader } from './readStatus';
import { createValidityReader } from './readValidity';
import { withoutRepeatedCodes } from './repeatedCodes';
import type { RowContext } from './rowContext';
import { withOneTicketPerPerson } from './samePerson';
import { repeatsHeader, type Row, type Table } from '../table/table';
import { skippedRow, worseStatus, type Ticket } from './ticket';

/** The detail that keeps a row's heading. */
const sectionHeader = 'Section';

const isFigure = (cell: string): boolean => /^[\d\s.,]+$/.test(cell);

function isTotalsRow(cells: string[], { name, email, ticketCode }: AttendeePatch): boolean {
  const label = cells.find((cell) => !isFigure(cell)) ?? '';
  // Someone may well work for a company called Total.
  const nameIsLabel = !name || name.startsWith(label) || isFigure(name);
  const followsCode = cells.slice(0, cells.indexOf(label)).includes(ticketCode ?? '');
  return isTotalsLabel(label) && nameIsLabel && !followsCode && !email?.includes('@');
}

function skipReasonFor(row: Row, table: Table, details: AttendeePatch): Message | undefined {
  const cells = row.cells.map(cleanCell).filter(Boolean);
  const [first = '', ...rest] = cells;
  const { name, email, ticketCode, externalId, orderNumber, buyer, buyerEmail } = details;
  if (isTotalsRow(cells, details)) return message('import.reason.totals');
  if (/^[-=_*`~─]{3,}$/.test(cells.join(''))) return message('import.reason.divider');
  if (rest.length === 0 && isFooter(first)) return message('import.reason.remark');
  if (repeatsHeader(row, table.headers)) return message('import.reason.header');
  const identifying = [name, email, ticketCode, externalId, orderNumber, buyer, buyerEmail];
  return identifying.some(Boolean) ? undefined : message('import.reason.anonymous');
}

function ownFactsIn(row: Row, { text }: DetailReader): Ticket['own'] {
  const id = idSchema.safeParse(text(row, 'id')).data;
  if (!id) return undefined;
  const number = text(row, 'number') ?? '';
  const groups = text(row, 'groups');
  return {
    id,
    groups: groups === null ? [] : groups?.split(/\s*\n\s*/),
    number: /^[1-9]\d{0,7}$/.test(number) ? Number(number) : null,
    otherCodes: text(row, 'otherCodes')?.split(/\s*\n\s*/) ?? [],
    walkIn: parseYesNo(text(row, 'walkIn') ?? '') ?? false,
  };
}

/** With `isArrivals`, rows are not merged, since a scanner's log may list a ticket many times. */
export async function readTickets(
  context: RowContext,
  { isArrivals, onProgress }: { isArrivals: boolean; onProgress(done: number): void },
): Promise<{ tickets: Ticket[]; skipped: RowOutcome[] }> {
  const { table, columns, findings } = context;
  const reader = createDetailReader(columns, isOwnExport(table), findings);
  const stateOf = createStatusReader(context);
  const validityIn = createValidityReader(context);
  const guestsIn = createGuestReader(columns);
  // Someone who is moved out from under "Cancelled" is valid again.
  const hasStatus =
    columns.some(({ field }) => statusFields.includes(field)) ||
    context.hasStoppingHeading ||
    hasAnswerForLook(context.choices);
  const skipped = (table.headings ?? []).map(({ number }) =>
    skippedRow({ row: number, details: {} }, message('import.reason.heading')),
  );
  const stoppedByHeading = new Set<Ticket>();
  const tickets: Ticket[] = [];
  const ticketCounts = new Map<Ticket, TicketCounts>();
  const rowsPerOrder = new Map<string, number>();

  for (const [index, row] of table.rows.entries()) {
    if (index % 2_000 === 0) await yieldToEventLoop(onProgress(index / table.rows.length));
    const details = reader.details(row);
    const own = ownFactsIn(row, reader);
    const skip = (reason: Message): number =>
      skipped.push(skippedRow({ row: row.number, details }, reason));
    const reason = own ? undefined : skipReasonFor(row, table, details);
    if (reason) {
      skip(reason);
      continue;
    }
    if (row.cells.slice(table.headers.length).some((cell) => cleanCell(cell))) {
      throw unusable(message('problem.file.tooManyCells', { row: row.number }));
    }
    const state = stateOf(row);
    const { arrived, arrivedAt, notRegistered, isStoppedByHeading } = state;
    const status = worseStatus(state.status, own ? undefined : takeRemarkFromName(details));
    if (notRegistered) {
      skip(message('import.reason.notRegistered', { word: notRegistered }));
      continue;
    }

    if (!isArrivals) Object.assign(details, validityIn(row));
    if (row.section && details.extras) details.extras[sectionHeader] ??= clipText(row.section);
    const arrival = arrived
      ? { at: arrivedAt, desk: reader.text(row, 'checkedInDesk') ?? null }
      : null;
    const ticket = {
      row: row.number,
      details: hasStatus || status !== 'valid' ? { ...details, status } : details,
      arrival,
      own,
    };
    tickets.push(ticket);
    if (isStoppedByHeading) stoppedByHeading.add(ticket);
    const [quantity, guests] = [countIn(reader.text(row, 'quantity')), guestsIn(row)];
    if (quantity > 1 || guests.length > 0) ticketCounts.set(ticket, { quantity, guests });
    if (details.orderNumber)
      rowsPerOrder.set(details.orderNumber, (rowsPerOrder.get(details.orderNumber) ?? 0) + 1);
  }

  if (isArrivals) return { tickets, skipped };
  const withAddOns = withAddOnsAttached(tickets, skipped, context);
  const people = withOneTicketPerPerson(withAddOns, stoppedByHeading, skipped, context);
  const distinct = withoutRepeatedCodes(people, skipped, findings);
  return { tickets: withCompanions(distinct, ticketCounts, rowsPerOrder, findings), skipped };
}
