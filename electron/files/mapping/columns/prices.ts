import type { StatusMeaning } from '#shared/imports/importOptions';
import { isTotalsLabel, parseYesNo } from '../../vocabulary/cellWords';
import { mentions } from '../../vocabulary/phrases';
import { cleanCell } from '../../vocabulary/plainWords';
import type { CellMeaning } from './cellMeaning';
import { amountIn } from '../table/cellShapes';
import { isFilled, shareOf, headerMentions, type Column } from '../table/column';
import type { Row, Table } from '../table/table';

/** The columns that say what a ticket or its order cost. */
export function priceColumnsAmong(columns: Column[]): Column[] {
  return columns.filter(
    (column) =>
      headerMentions(column, 'price', 'amount') &&
      !headerMentions(column, 'refund', 'cancel', 'unpaid', 'other') &&
      isFilled(column) &&
      shareOf(column.samples, (cell) => amountIn(cell) !== undefined) > 0.5,
  );
}

const sumsIn = ({ cells }: Row, columns: Column[]): number[] =>
  columns.flatMap(({ index }) => amountIn(cleanCell(cells[index])) ?? []);

/**
 * A plain "Amount" or "Total" may be what was paid so far, and then a zero is no free ticket. It is
 * the price if someone who has not paid has the same sum as someone who has.
 */
function isPrice(sums: Column, paid: Column, { rows }: Table): boolean {
  if (headerMentions(sums, 'price') && !isTotalsLabel(sums.header)) return true;
  if (!paid.samples.some((cell) => parseYesNo(cell) !== undefined)) return true;
  const answersBySum = new Map<string, boolean>();
  for (const { cells } of rows) {
    const sum = cleanCell(cells[sums.index]);
    if (!/[1-9]/.test(sum)) continue;
    const hasPaid = parseYesNo(cleanCell(cells[paid.index])) ?? false;
    if (answersBySum.get(sum) === !hasPaid) return true;
    answersBySum.set(sum, hasPaid);
  }
  return answersBySum.size === 0;
}

/** Returns a function that turns an unpaid, due or refunded amount into the row's status. */
export function createAmountResolver(
  column: Column,
  all: Column[],
  table: Table,
): (meaning: Exclude<CellMeaning, StatusMeaning>, row: Row) => StatusMeaning {
  const others = priceColumnsAmong(all).filter(({ index }) => index !== column.index);
  const payments = others.filter((each) => headerMentions(each, 'paid'));
  const prices = others.filter((each) => !payments.includes(each));
  const types = all.find(({ field }) => field === 'ticketType');
  let zeroIsFree: boolean | undefined;

  function isFree(row: Row): boolean {
    if (Math.max(...sumsIn(row, prices)) !== 0) return false;
    zeroIsFree ??= prices.some((sums) => isPrice(sums, column, table));
    return zeroIsFree || mentions(cleanCell(types && row.cells[types.index]), 'freeTypes');
  }

  return (meaning, row) => {
    if (meaning === 'unpaid') return isFree(row) ? 'valid' : 'pending';
    if (meaning === 'due') {
      // To some platforms, "Amount due" is the price, whether or not it has been paid.
      const [paid, price] = [payments, prices].map((some) => Math.max(0, ...sumsIn(row, some)));
      return price && paid && paid >= price ? 'valid' : 'pending';
    }
    const sums = sumsIn(row, others);
    const isPartial = meaning.refunded < Math.max(...sums) && !sums.includes(meaning.refunded);
    return isPartial ? 'valid' : 'cancelled';
  };
}
