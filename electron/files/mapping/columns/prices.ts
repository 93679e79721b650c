import type { StatusMeaning } from '#shared/imports/importOptions';
import { cleanCell } from '../../vocabulary/plainWords';
import type { CellMeaning } from './cellMeaning';
import { amountIn } from '../table/cellShapes';
import { isFilled, shareOf, headerMentions, type Column } from '../table/column';
import type { Row } from '../table/table';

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

/** Returns a function that turns an unpaid, due or refunded amount into the row's status. */
export function createAmountResolver(
  column: Column,
  all: Column[],
): (meaning: Exclude<CellMeaning, StatusMeaning>, row: Row) => StatusMeaning {
  const others = priceColumnsAmong(all).filter(({ index }) => index !== column.index);
  const payments = others.filter((each) => headerMentions(each, 'paid'));
  const prices = others.filter((each) => !payments.includes(each));

  return (meaning, row) => {
    if (meaning === 'unpaid') return Math.max(...sumsIn(row, prices)) === 0 ? 'valid' : 'pending';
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
