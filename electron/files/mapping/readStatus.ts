import type { TicketStatus } from '#shared/attendees/attendee';
import type { DateOrder, ImportChoices, StatusMeaning } from '#shared/imports/importOptions';
import { instantSchema } from '#shared/protocol/fields';
import { answerIn, isPlaceholder, statusIn } from './cellWords';
import type { Findings } from './findings';
import type { Row, Table } from './findTable';
import type { Column } from './mapColumns';
import { cleanCell, plainWords } from './plainWords';
import { orderShownBy, readTime } from './readTime';

/** What a row's status and check-in columns say together. */
export interface TicketState {
  status: TicketStatus;
  arrived: boolean;
  arrivedAt: string | null;
  /** The word that says that this row is no registration. */
  notRegistered?: string;
}

/** The order of day and month, where some date in the file proves it and none contradicts. */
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

const looksLikeTime = (cell: string): boolean => /\d[-/.:]\d|\d{4}/.test(cell);

function meaningOf(cell: string, field: Column['field']): StatusMeaning | undefined {
  const answer = answerIn(cell);
  const isDate = looksLikeTime(cell);
  switch (field) {
    case 'cancelled':
      // Some platforms give the date or the reason of the cancellation in place of a yes.
      return answer === false || statusIn(cell) === 'valid' ? 'valid' : 'cancelled';
    case 'paid':
      return answer === false ? 'pending' : answer || isDate ? 'valid' : statusIn(cell);
    case 'checkedIn':
      return answer === false
        ? 'valid'
        : answer || isDate
          ? 'arrived'
          : statusIn(cell) && (statusIn(cell) === 'arrived' ? 'arrived' : 'valid');
    default:
      // A lone letter or digit may be a platform's code: to one, "n" means "pending".
      if (cell.length === 1 && !/[yj✓✔]/i.test(cell)) return undefined;
      return statusIn(cell) ?? (answer === undefined ? undefined : answer ? 'valid' : 'cancelled');
  }
}

export function createStatusReader(
  table: Table,
  allColumns: Column[],
  context: { choices: ImportChoices; timeZone: string; findings: Findings },
): (row: Row) => TicketState {
  const { choices, timeZone, findings } = context;
  const columns = allColumns.filter(({ field }) =>
    ['status', 'cancelled', 'paid', 'checkedIn'].includes(field),
  );
  const chosenWords = new Map(
    Object.entries(choices.words).map(([word, meaning]) => [plainWords(word) || word, meaning]),
  );
  const hasArrivals = columns.some(({ field }) => field === 'checkedIn');
  const order = choices.dateOrder ?? (hasArrivals ? provenOrder(table, allColumns) : undefined);

  function timeIn(cell: string, { label }: Column, row: number): string | null {
    const shown = orderShownBy(cell);
    if (!order && shown === 'either' && /\d[:h]\d/.test(cell)) {
      findings.ask(row, { kind: 'date-order', column: label, cell });
    }
    const zone = /\b(utc|gmt)\b/i.test(label) ? 'UTC' : timeZone;
    const read = readTime(cell, order ?? (shown === 'month-first' ? shown : 'day-first'), zone);
    // Databases write the last day of the year 9999 for "never", which an offset can carry beyond it.
    const time = instantSchema.safeParse(read).data ?? null;
    if (!time && looksLikeTime(cell)) {
      findings.note(row, 'import.note.unknownTime', { column: label });
    }
    return time;
  }

  return ({ number, cells }) => {
    const standing: TicketState = { status: 'valid', arrived: false, arrivedAt: null };
    for (const column of columns) {
      const cell = cleanCell(cells[column.index]);
      if (!cell || isPlaceholder(cell)) continue;
      const meaning =
        (chosenWords.size > 0 ? chosenWords.get(plainWords(cell) || cell) : undefined) ??
        meaningOf(cell, column.field);
      if (!meaning) {
        findings.ask(number, { kind: 'status-word', column: column.label, cell });
      } else if (meaning === 'skip') standing.notRegistered = cell;
      else if (meaning === 'arrived') {
        standing.arrived = true;
        standing.arrivedAt ??= timeIn(cell, column, number);
      } else if (meaning !== 'valid' && standing.status !== 'cancelled') standing.status = meaning;
    }
    return standing;
  };
}
