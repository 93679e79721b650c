import { cleanCell } from '../../vocabulary/plainWords';
import { isSettled, mentions } from '../../vocabulary/phrases';
import { statusIn } from '../../vocabulary/statusWords';
import type { Suspect } from '../columns/judgeStatusColumns';
import { createColumnReader } from './readStatus';
import type { RowContext } from './rowContext';
import type { Ticket } from './ticket';

/** Asks about each doubtful column that would make an otherwise valid ticket pending or cancelled, or add guests. */
export function askAboutSuspects(
  suspects: Suspect[],
  tickets: Ticket[],
  context: RowContext,
): void {
  if (suspects.length === 0) return;
  const statuses = new Map(tickets.map(({ row, details }) => [row, details.status ?? 'valid']));
  const rows = context.table.rows.filter(({ number }) => statuses.has(number));

  for (const { column, field } of suspects) {
    if (field === 'guests') {
      for (const { number, cells } of rows) {
        const cell = cleanCell(cells[column.index]).slice(0, 80);
        if (cell)
          context.findings.ask(number, { kind: 'column', column: column.label, cell, field });
      }
      continue;
    }
    const read = createColumnReader({ ...column, field }, context);
    const stops = (meaning: string | undefined): boolean =>
      meaning === 'pending' || meaning === 'cancelled';
    // If some of a status column's values are known to mean pending or cancelled, its unknown values
    // raise no question.
    const isOpaque = field !== 'status' || !column.samples.some((cell) => stops(statusIn(cell)));
    const doubts = new Set(column.samples.filter((cell) => mentions(cell, 'doubts')));
    const mayStop = (cell?: string): boolean =>
      field === 'status' && doubts.size > 0
        ? doubts.has(cleanCell(cell))
        : isOpaque && !(field === 'status' && isSettled(cell ?? ''));
    const doubted = rows.filter((row) => {
      const meaning = read(row);
      return meaning ? stops(meaning) : mayStop(row.cells[column.index]);
    });
    // A "yes" from everyone, as to a question about refunds, is no sign of a cancellation.
    const isUnanimous = field !== 'status' && rows.length > 1 && doubted.length === rows.length;
    if (isUnanimous) continue;
    for (const { number, cells } of doubted) {
      if (statuses.get(number) !== 'valid') continue;
      const cell = cleanCell(cells[column.index]).slice(0, 80);
      context.findings.ask(number, { kind: 'column', column: column.label, cell, field });
    }
  }
}
