import type { StatusMeaning } from '#shared/imports/importOptions';
import { parseYesNo } from '../../vocabulary/cellWords';
import { answerIn, isSettled } from '../../vocabulary/phrases';
import { describesInvalidTicket, statusIn } from '../../vocabulary/statusWords';
import { amountIn } from '../table/cellShapes';
import { headerMentions, type Column } from '../table/column';
import { holdsAmounts, isTime } from './fitsValues';

/** `unpaid`, `due` and `refunded` become a status only when compared with the row's other amounts. */
export type CellMeaning = StatusMeaning | 'unpaid' | 'due' | { refunded: number };

type Reader = (cell: string, column: Column) => CellMeaning | undefined;

function statusWordIn(cell: string, column: Column): StatusMeaning | undefined {
  const status = statusIn(cell);
  if (status === 'absent') return column.field === 'checkedIn' ? 'valid' : undefined;
  if (status !== 'unfinished') return status;
  // An incomplete ticket only lacks its answers, and an incomplete order its payment.
  if (headerMentions(column, 'order', 'payment', 'registration')) return 'pending';
  return headerMentions(column, 'ticket') ? 'valid' : undefined;
}

/** A date counts as "yes". */
const yesOrNoIn = (cell: string): boolean | undefined =>
  parseYesNo(cell) ?? (isTime(cell) ? true : undefined);

const either =
  (yes: CellMeaning, no: CellMeaning, otherwise: Reader = statusWordIn): Reader =>
  (cell, column) => {
    const answer = yesOrNoIn(cell);
    if (answer !== undefined) return answer ? yes : no;
    // In "No, I will pay at the door", only the opening word answers the header.
    const opening = parseYesNo(/^(\p{L}[\p{L} ]*\p{L})\s*[,(–—-]/u.exec(cell)?.[1] ?? '');
    if (opening === false && !statusIn(cell)) return no;
    return otherwise(cell, column) ?? (opening && answerIn(cell) === 'yes' ? yes : undefined);
  };

function cancellationIn(cell: string, column: Column): CellMeaning | undefined {
  const status = statusIn(cell);
  if (status === 'cancelled' && describesInvalidTicket(cell)) return status;
  // Under "Refund status", "Completed" and "Declined" describe the refund, not the ticket.
  if (headerMentions(column, 'status', 'state'))
    return status === 'valid' && /\s/.test(cell) ? status : undefined;
  if (headerMentions(column, 'reason')) return 'cancelled';
  // Some platforms write the reason for cancelling instead of "yes". But unknown text in every row
  // may be a foreign "no".
  if (status === 'valid' || status === 'cancelled') return status;
  return column.hasGaps ? 'cancelled' : undefined;
}

/** Under "Payment", "Received" and "Done" mean paid. */
const paymentIn: Reader = (cell, column) =>
  statusWordIn(cell, column) ?? (isSettled(cell) ? 'valid' : undefined);

function arrivalIn(cell: string, column: Column): CellMeaning | undefined {
  const status = statusWordIn(cell, column);
  // Under "Check-in", a plain "Pending" is someone who has not come yet.
  if (status === 'pending' && !describesInvalidTicket(cell)) return 'valid';
  return status ?? (/\d[-/.:]\d|\d{4}/.test(cell) ? 'arrived' : undefined);
}

function statusCellIn(cell: string, column: Column): CellMeaning | undefined {
  // A single letter or digit may be a platform's own code: pretix's "n" means "pending".
  if (/^[a-z\d]$/i.test(cell) && !/[yj]/i.test(cell) && !headerMentions(column, 'rsvp'))
    return undefined;
  const answer = /^\d/.test(cell) && cell.length > 1 ? undefined : parseYesNo(cell);
  const no = headerMentions(column, 'payment', 'paid') ? 'unpaid' : 'cancelled';
  const word = statusWordIn(cell, column);
  if (word) return word;
  if (answer !== undefined) return answer ? 'valid' : no;
  const sentence = answerIn(cell);
  return sentence && ({ yes: 'valid', maybe: 'pending', no } as const)[sentence];
}

const readers: Partial<Record<Column['field'], Reader>> = {
  status: statusCellIn,
  cancelled: either('cancelled', 'valid', cancellationIn),
  valid: either('valid', 'cancelled'),
  paid: either('valid', 'unpaid', paymentIn),
  approved: either('valid', 'pending'),
  pending: either('pending', 'valid'),
  checkedIn: either('arrived', 'valid', arrivalIn),
};

function meaningOfAmount(amount: number, { field }: Column): CellMeaning {
  if (field === 'cancelled') return amount > 0 ? { refunded: amount } : 'valid';
  if (field === 'pending') return amount > 0 ? 'due' : 'valid';
  return amount > 0 ? 'valid' : 'unpaid';
}

/** In a column that holds only "yes" or dates, an empty cell means "no". */
function meaningOfBlank(column: Column, read: (cell: string) => unknown): CellMeaning {
  const { field, samples } = column;
  const saysOnlyYes = samples.length > 0 && samples.every((cell) => read(cell) === 'valid');
  if (!saysOnlyYes || !['paid', 'approved', 'valid'].includes(field)) return 'valid';
  return field === 'paid' ? 'unpaid' : 'pending';
}

/** Returns a function that gives a cell's meaning for its ticket, or undefined if the meaning is unknown. */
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
