import type { DateOrder } from '#shared/imports/importOptions';
import { instantSchema } from '#shared/protocol/fields';
import type { Column } from '../table/column';
import { isTime } from '../columns/fitsValues';
import type { RowContext } from './rowContext';
import { orderShownBy, readTime, normaliseTime } from './readTime';
import type { Table } from '../table/table';

/** The order of day and month, if some date in the file proves it and no other contradicts it. */
function provenOrder({ rows }: Table, columns: Column[]): DateOrder | undefined {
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
  return orderIn(columns.filter(({ field }) => field === 'checkedIn')) ?? orderIn(withTimes);
}

/** Returns the function that reads when someone arrived. It gives null where a cell does not say. */
export function createArrivalTimeReader(
  context: RowContext,
): (cell: string, column: Column, row: number) => string | null {
  const { table, columns, choices, findings } = context;
  const hasArrivals = columns.some(({ field }) => field === 'checkedIn');
  const order = choices.dateOrder ?? (hasArrivals ? provenOrder(table, columns) : undefined);

  return (written, { label }, row) => {
    const cell = normaliseTime(written, context.datesFrom1904);
    const shown = orderShownBy(cell);
    if (!order && shown === 'either' && /\d[:h]\d/.test(cell)) {
      findings.ask(row, { kind: 'date-order', column: label, cell });
    }
    const zone = /\b(utc|gmt)\b(?!\s*[+-])/i.test(label) ? 'UTC' : context.timeZone;
    const read = readTime(cell, order ?? (shown === 'month-first' ? shown : 'day-first'), zone);
    // Databases write the last day of the year 9999 for "never", which an offset can carry beyond it.
    const time = instantSchema.safeParse(read).data ?? null;
    if (!time && isTime(cell)) findings.note(row, 'import.note.unknownTime', { column: label });
    return time;
  };
}
