import { answerIn } from '../../vocabulary/cellWords';
import { statusIn } from '../../vocabulary/statusWords';
import {
  amountIn,
  isDateSerial,
  isMoment,
  isUnixTime,
  looksLikeCode,
  looksLikeName,
  looksLikeTime,
} from '../table/cellShapes';
import { isUnique, shareOf, speaksOf, valuesOf, type Column } from '../table/column';
import type { HeaderMeaning } from '../table/headerMeaning';
import type { Table } from '../table/table';

const isAnswer = (cell: string): boolean => answerIn(cell) !== undefined;
const isCount = (cell: string): boolean => /^\+?\d+([.,]0+)?$/.test(cell);

export const isTime = (cell: string): boolean =>
  looksLikeTime(cell) || isDateSerial(cell) || isUnixTime(cell);

/** "Paid" and "Refunded" may hold sums as well as yes and no. */
export function holdsAmounts(column: Column): boolean {
  const { samples } = column;
  if (samples.length === 0 || !samples.every((cell) => amountIn(cell) !== undefined)) return false;
  if (speaksOf(column, 'amount', 'price')) return true;
  const isFlags = samples.every((cell) => /^[01]$/.test(cell)) && samples.includes('1');
  return !isFlags && !speaksOf(column, 'time', 'position');
}

/** "State" is also a part of an address, where "OK" is Oklahoma. */
function mayBeRegion(column: Column): boolean {
  return (
    !speaksOf(column, 'status', 'ticket', 'registration', 'payment', 'rsvp') &&
    !column.samples.some((cell) => cell.length > 2 && statusIn(cell))
  );
}

/** "Attendance" may be "In person", and an "Arrival" that of a flight. */
function tellsOfArrivals(column: Column, all: Column[]): boolean {
  const { samples } = column;
  if (speaksOf(column, 'checkIn') || samples.length === 0) return true;
  if (speaksOf(column, 'presence'))
    return samples.some((cell) => isAnswer(cell) || isTime(cell) || statusIn(cell));
  return (
    !all.some((other) => speaksOf(other, 'departure')) &&
    samples.every((cell) => isMoment(cell) || isAnswer(cell) || statusIn(cell))
  );
}

/** A column "ID" that counts the rows would name other people in the next export. */
function countsRows(column: Column, table: Table): boolean {
  return (
    column.words.concepts.size === 1 &&
    speaksOf(column, 'id') &&
    [...valuesOf(table, column.index)].every((value, row) => Number(value) === row + 1)
  );
}

/** A header proposes a meaning. What the column holds can still rule it out. */
export function fitsValues(
  { field, onlyIf }: HeaderMeaning,
  column: Column,
  table: Table,
  all: Column[],
): boolean {
  const { samples } = column;
  const isEmpty = samples.length === 0;
  if (onlyIf === 'unique') return isUnique(table, column) && !countsRows(column, table);
  if (onlyIf === 'names')
    return shareOf(samples, (cell) => looksLikeName(cell) && !isAnswer(cell)) > 0.5;
  switch (field) {
    case 'name':
      // In a shop's orders, "Name" is that of the order, such as "#1001".
      return isEmpty || shareOf(samples, (cell) => /^[^#].*\p{L}|^\p{L}/u.test(cell)) > 0.2;
    case 'email':
      return isEmpty || samples.some((cell) => cell.includes('@'));
    case 'quantity':
      return samples.every(isCount);
    case 'guests':
      return samples.every((cell) => isCount(cell) || isAnswer(cell));
    case 'ticketType':
      // A column "Ticket" may as well hold the codes.
      return (
        speaksOf(column, 'type', 'name') ||
        shareOf(samples, (cell) => looksLikeCode(cell) && /\d.*\d.*\d/.test(cell)) < 0.9 ||
        !isUnique(table, column)
      );
    case 'addOnTo':
      return (
        speaksOf(column, 'position', 'id', 'number', 'parent') ||
        (!isEmpty && /^(is|add.?on to)/i.test(column.header))
      );
    case 'addOns':
      return !samples.some((cell) => isAnswer(cell) || amountIn(cell) !== undefined);
    case 'checkedIn':
      return tellsOfArrivals(column, all);
    case 'status':
      if (speaksOf(column, 'state')) return !mayBeRegion(column);
      // "Registered" may be a date, and a "Response" any text.
      return speaksOf(column, 'status') || samples.some((cell) => isAnswer(cell) || statusIn(cell));
    case 'valid':
      return samples.every((cell) => isAnswer(cell) || statusIn(cell));
    case 'paid':
      // "Payment" may say how, and not whether.
      return (
        speaksOf(column, 'paid', 'time') ||
        holdsAmounts(column) ||
        samples.some((cell) => isAnswer(cell) || statusIn(cell))
      );
    default:
      return true;
  }
}
