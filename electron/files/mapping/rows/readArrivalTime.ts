import { instantSchema } from '#shared/protocol/fields';
import { isTime } from '../columns/fitsValues';
import type { Column } from '../table/column';
import { timeFormatsOf } from './dateOrder';
import { normaliseTime, readTime } from './readTime';
import type { RowContext } from './rowContext';

/** Returns the function that reads when someone arrived. It gives null where a cell does not say. */
export function createArrivalTimeReader(
  context: RowContext,
): (cell: string, column: Column, row: number) => string | null {
  const { columns, findings } = context;
  const formatOf = timeFormatsOf(
    context,
    columns.filter(({ field }) => field === 'checkedIn'),
  );

  return (written, column, row) => {
    const [cell, { label }] = [normaliseTime(written, context.datesFrom1904), column];
    const { order, isUnsure, timeZone } = formatOf(cell, column);
    if (isUnsure && /\d[:h]\d/.test(cell))
      findings.ask(row, { kind: 'date-order', column: label, cell });
    const read = readTime(cell, order, timeZone);
    // Databases write the last day of the year 9999 for "never", which an offset can carry beyond it.
    const time = instantSchema.safeParse(read).data ?? null;
    if (!time && isTime(cell)) findings.note(row, 'import.note.unknownTime', { column: label });
    return time;
  };
}
