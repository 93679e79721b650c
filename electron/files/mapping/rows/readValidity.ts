import type { AttendeePatch } from '#shared/attendees/attendee';
import { endOfDay, startOfDay } from '#shared/checkIn/validity';
import { message } from '#shared/messages/message';
import { instantSchema } from '#shared/protocol/fields';
import { clipText } from '#shared/protocol/repairs';
import { unusable } from '../../reading/workbook';
import { isPlaceholder } from '../../vocabulary/cellWords';
import { cleanCell } from '../../vocabulary/plainWords';
import type { Column } from '../table/column';
import type { Row } from '../table/table';
import { timeFormatsOf } from './dateOrder';
import { normaliseTime, readDate, readTime } from './readTime';
import type { RowContext } from './rowContext';

type Validity = Pick<AttendeePatch, 'validFrom' | 'validUntil'>;

/** Databases write the year 9999 for "never". */
const isNever = (cell: string): boolean => /\b9999\b/.test(cell);

/**
 * Returns the function that reads from when until when a row's ticket is valid. A date alone means that whole
 * day. A cell that is no date refuses the file, since a ticket without its limit would admit on any day.
 */
export function createValidityReader(context: RowContext): (row: Row) => Validity {
  const { findings, datesFrom1904 } = context;
  const columns = context.columns.filter(
    ({ field }) => field === 'validFrom' || field === 'validUntil',
  );
  const formatOf = timeFormatsOf(context, columns);

  function instantIn({ number: row, cells }: Row, column: Column): string | null {
    const written = cleanCell(cells[column.index]);
    if (!written || isPlaceholder(written)) return null;
    const cell = normaliseTime(written, datesFrom1904);
    if (isNever(cell)) return null;
    const { order, isUnsure, timeZone } = formatOf(cell, column);
    if (isUnsure) findings.ask(row, { kind: 'date-order', column: column.label, cell });
    const date = readDate(cell, order);
    const edgeOf = column.field === 'validFrom' ? startOfDay : endOfDay;
    const read = date ? edgeOf(date, timeZone) : readTime(cell, order, timeZone);
    const instant = instantSchema.safeParse(read).data;
    if (instant) return instant;
    throw unusable(
      message('problem.file.notDate', { row, column: column.label, cell: clipText(written, 60) }),
    );
  }

  return (row) => Object.fromEntries(columns.map((each) => [each.field, instantIn(row, each)]));
}
