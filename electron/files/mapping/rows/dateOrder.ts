import type { DateOrder } from '#shared/imports/importOptions';
import type { Column } from '../table/column';
import type { Table } from '../table/table';
import { orderShownBy } from './readTime';
import type { RowContext } from './rowContext';

/** The order of day and month, if some date in the file proves it and no other contradicts it. */
function provenOrder({ rows }: Table, columns: Column[], own: Column[]): DateOrder | undefined {
  const orderIn = (some: Column[]): DateOrder | undefined => {
    const shown = new Set<ReturnType<typeof orderShownBy>>();
    for (const { index } of some)
      for (const { cells } of rows) shown.add(orderShownBy(cells[index] ?? ''));
    const [only, second] = (['day-first', 'month-first'] as const).filter((order) =>
      shown.has(order),
    );
    return second ? undefined : only;
  };
  const withTimes = columns.filter(({ samples }) =>
    samples.some((value) => /^\d+[/-]\d+[/-]\d+,? \d+:\d/.test(value)),
  );
  return orderIn(own) ?? orderIn(withTimes);
}

/** How one cell is to be read. `isUnsure`: nothing shows whether its day or its month comes first. */
export interface TimeFormat {
  order: DateOrder;
  isUnsure: boolean;
  timeZone: string;
}

/** Returns the function that says how to read a time in one of the columns `own`. */
export function timeFormatsOf(
  { table, columns, choices, timeZone }: RowContext,
  own: Column[],
): (cell: string, column: Column) => TimeFormat {
  const order =
    choices.dateOrder ?? (own.length > 0 ? provenOrder(table, columns, own) : undefined);
  return (cell, { label }) => {
    const shown = orderShownBy(cell);
    return {
      order: order ?? (shown === 'month-first' ? shown : 'day-first'),
      isUnsure: !order && shown === 'either',
      timeZone: /\b(utc|gmt)\b(?!\s*[+-])/i.test(label) ? 'UTC' : timeZone,
    };
  };
}
