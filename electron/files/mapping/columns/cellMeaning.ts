import type { StatusMeaning } from '#shared/imports/importOptions';
import { answerIn } from '../../vocabulary/cellWords';
import { speaksOfStoppedTicket, statusIn } from '../../vocabulary/statusWords';
import { amountIn } from '../table/cellShapes';
import { speaksOf, type Column } from '../table/column';
import { holdsAmounts, isTime } from './fitsValues';

/** The last three depend on the row's other sums. */
export type CellMeaning = StatusMeaning | 'unpaid' | 'due' | { refunded: number };

type Reader = (cell: string, column: Column) => CellMeaning | undefined;

function statusWordIn(cell: string, column: Column): StatusMeaning | undefined {
  const status = statusIn(cell);
  if (status === 'absent') return column.field === 'checkedIn' ? 'valid' : undefined;
  if (status !== 'unfinished') return status;
  // An incomplete ticket only lacks its answers, and an incomplete order its payment.
  if (speaksOf(column, 'order', 'payment', 'registration')) return 'pending';
  return speaksOf(column, 'ticket') ? 'valid' : undefined;
}

/** A date stands for a yes. */
const yesOrNoIn = (cell: string): boolean | undefined =>
  answerIn(cell) ?? (isTime(cell) ? true : undefined);

const either =
  (yes: CellMeaning, no: CellMeaning, otherwise: Reader = statusWordIn): Reader =>
  (cell, column) => {
    const answer = yesOrNoIn(cell);
    return answer === undefined ? otherwise(cell, column) : answer ? yes : no;
  };

function cancellationIn(cell: string, column: Column): CellMeaning | undefined {
  const status = statusIn(cell);
  if (status === 'cancelled' && speaksOfStoppedTicket(cell)) return status;
  // Under "Refund status", "Completed" and "Declined" are said of the refund.
  if (speaksOf(column, 'status', 'state'))
    return status === 'valid' && /\s/.test(cell) ? status : undefined;
  if (speaksOf(column, 'reason')) return 'cancelled';
  // Some platforms give the reason in place of a yes. But what fills every row may be a foreign "no".
  return status === 'valid' || status === 'cancelled'
    ? status
    : column.hasGaps
      ? 'cancelled'
      : undefined;
}

function arrivalIn(cell: string, column: Column): CellMeaning | undefined {
  const status = statusWordIn(cell, column);
  // Under "Check-in", a plain "Pending" is someone who has not come yet.
  if (status === 'pending' && !speaksOfStoppedTicket(cell)) return 'valid';
  return status ?? (/\d[-/.:]\d|\d{4}/.test(cell) ? 'arrived' : undefined);
}

function statusCellIn(cell: string, column: Column): CellMeaning | undefined {
  // A lone letter or digit may be a platform's code: to one, "n" means "pending".
  if (/^[a-z\d]$/i.test(cell) && !/[yj]/i.test(cell) && !speaksOf(column, 'rsvp')) return undefined;
  const answer = /^\d/.test(cell) && cell.length > 1 ? undefined : answerIn(cell);
  const no = speaksOf(column, 'payment', 'paid') ? 'unpaid' : 'cancelled';
  return statusWordIn(cell, column) ?? (answer === undefined ? undefined : answer ? 'valid' : no);
}

const readers: Partial<Record<Column['field'], Reader>> = {
  status: statusCellIn,
  cancelled: either('cancelled', 'valid', cancellationIn),
  valid: either('valid', 'cancelled'),
  paid: either('valid', 'unpaid'),
  approved: either('valid', 'pending'),
  pending: either('pending', 'valid'),
  checkedIn: either('arrived', 'valid', arrivalIn),
};

function meaningOfAmount(amount: number, { field }: Column): CellMeaning {
  if (field === 'cancelled') return amount > 0 ? { refunded: amount } : 'valid';
  if (field === 'pending') return amount > 0 ? 'due' : 'valid';
  return amount > 0 ? 'valid' : 'unpaid';
}

/** Where a column says only "yes", or only when, an empty cell is its "no". */
function meaningOfBlank(column: Column, read: (cell: string) => unknown): CellMeaning {
  const { field, samples } = column;
  const saysOnlyYes = samples.length > 0 && samples.every((cell) => read(cell) === 'valid');
  if (!saysOnlyYes || !['paid', 'approved', 'valid'].includes(field)) return 'valid';
  return field === 'paid' ? 'unpaid' : 'pending';
}

/** Returns what a cell of this column says of its ticket, or undefined if Foyer cannot tell. */
export function cellReaderFor(column: Column): (cell: string) => CellMeaning | undefined {
  const isMoney = ['cancelled', 'pending', 'paid'].includes(column.field) && holdsAmounts(column);
  function read(cell: string): CellMeaning | undefined {
    const amount = isMoney ? amountIn(cell) : undefined;
    return amount === undefined
      ? readers[column.field]?.(cell, column)
      : meaningOfAmount(amount, column);
  }
  const known = new Map(column.samples.map((cell) => [cell, read(cell)]));
  known.set('', meaningOfBlank(column, read));
  return (cell) => known.get(cell) ?? read(cell);
}
