import type { AttendeePatch } from '#shared/attendees/attendee';
import { comparable, personKey } from '#shared/attendees/personKey';
import type { RowOutcome } from '#shared/imports/importReport';
import { message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import { mentions } from '../../vocabulary/phrases';
import { cleanCell } from '../../vocabulary/plainWords';
import { isDateTime } from '../table/cellShapes';
import { headerMentions, isFilled, nameFields, statusFields, type Column } from '../table/column';
import { isRoleHeader } from '../table/headerMeaning';
import type { RowContext } from './rowContext';
import { skippedRow, statusRank, worseStatus, type Ticket } from './ticket';

const differIn = (
  a: AttendeePatch,
  b: AttendeePatch,
  ...fields: (
    'ticketCode' | 'externalId' | 'orderNumber' | 'email' | 'name' | 'company' | 'ticketType'
  )[]
): boolean =>
  fields.some((field) => a[field] && b[field] && comparable(a[field]) !== comparable(b[field]));

/** Fills a ticket's empty fields from another row, and lists the values of both rows' other columns. */
function absorb(kept: Ticket, { details: { extras = {}, ...fields }, arrival }: Ticket): void {
  const details: Record<string, unknown> = kept.details;
  for (const [field, value] of Object.entries(fields))
    if (field !== 'status') details[field] ??= value;
  const own = (kept.details.extras ??= {});
  for (const [header, value] of Object.entries(extras)) {
    const values = new Set([
      ...(Object.hasOwn(own, header) ? (own[header] ?? '') : '').split('\n'),
      value,
    ]);
    const text = [...values].filter(Boolean).join('\n');
    if (text.length <= limits.extraValueLength) own[header] = text;
  }
  kept.arrival ??= arrival;
}

/**
 * Makes one ticket of a person's rows, where a row stands for a talk, a shift, a section or an answer
 * to an invitation. Elsewhere, two rows of one name are two tickets.
 */
export function withOneTicketPerPerson(
  tickets: Ticket[],
  stoppedByHeading: Set<Ticket>,
  skipped: RowOutcome[],
  { table, columns }: RowContext,
): Ticket[] {
  const activities = columns.filter(
    (column) =>
      column.field === 'extra' && isFilled(column) && mentions(column.header, 'activities'),
  );
  const statuses = columns.filter(({ field }) => statusFields.includes(field));
  const isReplies = statuses.some((column) => headerMentions(column, 'rsvp'));
  const names = columns.filter(({ field }) => nameFields.includes(field)).map(({ index }) => index);
  // Under "Speaker", a row is an appearance, whatever its other columns are called.
  const isProgramme = columns.some(
    (column) => names.includes(column.index) && isRoleHeader(column.header),
  );
  const isPossible =
    activities.length > 0 ||
    isProgramme ||
    isReplies ||
    table.rows.some((row) => row.section ?? row.mergedColumns);
  if (!isPossible) return tickets;

  const rows = new Map(table.rows.map((row) => [row.number, row]));
  const cellOf = ({ row }: Ticket, { index }: Column): string =>
    cleanCell(rows.get(row)?.cells[index]);
  const times = columns.find(
    (column) => column.field === 'extra' && isFilled(column) && column.samples.every(isDateTime),
  );

  function isSamePerson(first: Ticket, later: Ticket): boolean {
    const [a, b] = [first.details, later.details];
    if (differIn(a, b, 'ticketCode', 'externalId', 'orderNumber', 'email')) return false;
    const row = rows.get(later.row);
    if (row?.mergedColumns?.some((index) => names.includes(index))) return true;
    if (stoppedByHeading.has(first) !== stoppedByHeading.has(later)) return true;
    const hasAddress = Boolean(a.email && b.email);
    if (a.orderNumber || differIn(a, b, hasAddress ? 'ticketType' : 'company')) return false;
    if (activities.some((column) => cellOf(first, column) !== cellOf(later, column))) return true;
    return (
      hasAddress && (isReplies || isProgramme || row?.section !== rows.get(first.row)?.section)
    );
  }

  /** The row whose status holds. */
  function decidingOf(first: Ticket, later: Ticket): Ticket {
    const isWorse = statusRank(later.details.status) < statusRank(first.details.status);
    const [worse, better] = isWorse ? [later, first] : [first, later];
    if (stoppedByHeading.has(worse)) return worse;
    if (!statuses.some((column) => cellOf(better, column))) return worse;
    if (isReplies && times) {
      // Only times that begin with the year can be compared as text. Forms add new answers below.
      const [a, b] = [cellOf(first, times), cellOf(later, times)];
      return /^\d{4}-/.test(a) && a > b ? first : later;
    }
    // A speaker with a declined talk still comes for the accepted one.
    const isOfActivity =
      !isReplies && statuses.every(({ field }) => field !== 'paid' && field !== 'pending');
    return isOfActivity ? better : worse;
  }

  const people = new Map<string, { kept: Ticket; deciding: Ticket }>();
  return tickets.filter((ticket) => {
    const { details } = ticket;
    if (!details.name || ticket.own || (details.ticketCode && stoppedByHeading.size === 0))
      return true;
    const keys = [personKey(details), comparable(details.name)];
    const person = keys
      .map((key) => people.get(key))
      .find((each) => each && isSamePerson(each.kept, ticket));
    if (!person) {
      const entry = { kept: ticket, deciding: ticket };
      for (const key of keys) people.set(key, entry);
      return true;
    }
    const { kept } = person;
    person.deciding = decidingOf(person.deciding, ticket);
    if (person.deciding.details.status) kept.details.status = person.deciding.details.status;
    absorb(kept, ticket);
    skipped.push(skippedRow(ticket, message('import.reason.samePerson', { row: kept.row })));
    return false;
  });
}

/** Adds a further sheet's tickets to `all`. Someone who is there already gets the worse of two statuses. */
export function addSheet(all: Ticket[], sheet: Ticket[]): RowOutcome[] {
  const keysOf = ({ details: { ticketCode, name, email } }: Ticket): string[] =>
    [ticketCode, name, email].flatMap((text) => comparable(text ?? null) || []);
  const earlier = new Map<string, Ticket[]>();
  for (const ticket of all)
    for (const key of keysOf(ticket))
      if (!earlier.get(key)?.push(ticket)) earlier.set(key, [ticket]);

  return sheet.flatMap((ticket) => {
    const { details } = ticket;
    const same = [...new Set(keysOf(ticket).flatMap((key) => earlier.get(key) ?? []))].filter(
      ({ details: other }) =>
        details.ticketCode && other.ticketCode
          ? details.ticketCode === other.ticketCode
          : !differIn(details, other, 'name', 'email'),
    );
    const [first] = same;
    if (!first) {
      all.push(ticket);
      return [];
    }
    for (const { details: other } of same) {
      const status = worseStatus(other.status, details.status);
      if (status) other.status = status;
    }
    absorb(first, ticket);
    return skippedRow(ticket, message('import.reason.onOtherSheet'));
  });
}
