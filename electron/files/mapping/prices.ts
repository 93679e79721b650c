import { cleanCell } from '../vocabulary/plainWords';
import { amountIn } from './cellShapes';
import { isFilled, shareOf, speaksOf, type Column } from './column';
import type { Row } from './table';

/** The columns that say what a ticket or its order cost. */
export function priceColumnsAmong(columns: Column[]): Column[] {
  return columns.filter(
    (column) =>
      speaksOf(column, 'price', 'amount') &&
      !speaksOf(column, 'refund', 'cancel', 'unpaid', 'other') &&
      isFilled(column) &&
      shareOf(column.samples, (cell) => amountIn(cell) !== undefined) > 0.5,
  );
}

export function pricesIn({ cells }: Row, priceColumns: Column[]): number[] {
  return priceColumns.flatMap(({ index }) => amountIn(cleanCell(cells[index])) ?? []);
}
