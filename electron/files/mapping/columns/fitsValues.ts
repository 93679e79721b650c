import { parseYesNo } from '../../vocabulary/cellWords';
import { answerIn, mentions } from '../../vocabulary/phrases';
import { describesInvalidTicket, statusIn } from '../../vocabulary/statusWords';
import {
  amountIn,
  isDateSerial,
  isDateTime,
  isUnixTime,
  looksLikeCode,
  looksLikeName,
  looksLikeTime,
} from '../table/cellShapes';
import { isUnique, shareOf, headerMentions, valuesOf, type Column } from '../table/column';
import type { HeaderMeaning } from '../table/headerMeaning';
import type { Table } from '../table/table';

const isYesNo = (cell: string): boolean => parseYesNo(cell) !== undefined;
const isCount = (cell: string): boolean => /^\+?\d+([.,]0+)?$/.test(cell);

export const isTime = (cell: string): boolean =>
  looksLikeTime(cell) || isDateSerial(cell) || isUnixTime(cell);

/** "Paid" and "Refunded" may hold sums as well as yes and no. */
export function holdsAmounts(column: Column): boolean {
  const { samples } = column;
  if (samples.length === 0 || !samples.every((cell) => amountIn(cell) !== undefined)) return false;
  if (headerMentions(column, 'amount', 'price')) return true;
  const isFlags = samples.every((cell) => /^[01]$/.test(cell)) && samples.includes('1');
  return !isFlags && !headerMentions(column, 'time', 'position');
}

/** "State" is also a part of an address, where "OK" is Oklahoma. */
function mayBeRegion(column: Column): boolean {
  return (
    !headerMentions(column, 'status', 'ticket', 'registration', 'payment', 'rsvp') &&
    !column.samples.some((cell) => cell.length > 2 && statusIn(cell))
  );
}

/** Rules out columns such as "Attendance: In person", or the "Arrival" of a flight. */
function mayHoldArrivals(column: Column, all: Column[]): boolean {
  const { samples } = column;
  if (headerMentions(column, 'checkIn') || samples.length === 0) return true;
  if (headerMentions(column, 'presence'))
    return samples.some((cell) => isYesNo(cell) || isTime(cell) || statusIn(cell));
  return (
    !all.some((other) => headerMentions(other, 'departure')) &&
    samples.every((cell) => isDateTime(cell) || isYesNo(cell) || statusIn(cell))
  );
}

/** An "ID" column that only numbers the rows would match different people in the next export. */
function countsRows(column: Column, table: Table): boolean {
  return (
    column.words.concepts.size === 1 &&
    headerMentions(column, 'id') &&
    [...valuesOf(table, column.index)].every((value, row) => Number(value) === row + 1)
  );
}

/** Whether a column's values are plausible for the meaning that its header suggests. */
export function fitsValues(
  { field, onlyIf }: HeaderMeaning,
  column: Column,
  table: Table,
  all: Column[],
): boolean {
  const { samples } = column;
  const isEmpty = samples.length === 0;
  // "Booking: Cancelled" is no order number, and "Ticket: Refunded" no type.
  const holdsStatuses = (): boolean =>
    samples.every(statusIn) && samples.some(describesInvalidTicket);
  if (['orderNumber', 'ticketType'].includes(field) && holdsStatuses()) return false;
  if (onlyIf === 'unique') return isUnique(table, column) && !countsRows(column, table);
  if (onlyIf === 'names')
    return shareOf(samples, (cell) => looksLikeName(cell) && !isYesNo(cell)) > 0.5;
  switch (field) {
    case 'name':
      // In a shop's orders, "Name" is that of the order, such as "#1001".
      return isEmpty || shareOf(samples, (cell) => /^[^#].*\p{L}|^\p{L}/u.test(cell)) > 0.2;
    case 'email':
      return isEmpty || samples.some((cell) => cell.includes('@'));
    case 'quantity':
      return samples.every(isCount);
    case 'guests':
      return samples.every((cell) => isCount(cell) || isYesNo(cell));
    case 'ticketType':
      // A talk's "Level" is not its speaker's ticket.
      if (
        !headerMentions(column, 'ticket') &&
        headerMentions(column, 'tier') &&
        !isEmpty &&
        samples.every((cell) => mentions(cell, 'levels'))
      )
        return false;
      // A column "Ticket" may as well hold the codes.
      return (
        headerMentions(column, 'type', 'name') ||
        shareOf(samples, (cell) => looksLikeCode(cell) && /\d.*\d.*\d/.test(cell)) < 0.9 ||
        !isUnique(table, column)
      );
    case 'addOnTo':
      return (
        headerMentions(column, 'position', 'id', 'number', 'parent') ||
        (!isEmpty && /^(is|add.?on to)/i.test(column.header))
      );
    case 'addOns':
      return !samples.some((cell) => isYesNo(cell) || amountIn(cell) !== undefined);
    case 'checkedIn':
      return mayHoldArrivals(column, all);
    case 'status':
      if (headerMentions(column, 'state')) return !mayBeRegion(column);
      // "Registered" may be a date, and a "Response" any text.
      return (
        headerMentions(column, 'status') ||
        samples.some((cell) => isYesNo(cell) || statusIn(cell)) ||
        shareOf(samples, answerIn) >= 0.5
      );
    case 'validFrom':
    case 'validUntil':
      return isEmpty || samples.some(isTime);
    case 'valid':
      return samples.every((cell) => isYesNo(cell) || statusIn(cell));
    case 'paid':
      // A "Payment" column may hold the payment method instead of a status.
      return (
        headerMentions(column, 'paid', 'time') ||
        holdsAmounts(column) ||
        samples.some((cell) => isYesNo(cell) || statusIn(cell) || answerIn(cell))
      );
    default:
      return true;
  }
}
