import type { TicketStatus } from '#shared/attendees/attendee';
import type { StatusMeaning } from '#shared/imports/importOptions';
import { parseYesNo, isPlaceholder } from '../../vocabulary/cellWords';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import { statusIn } from '../../vocabulary/statusWords';
import { cellReaderFor } from '../columns/cellMeaning';
import { statusFields, type Column } from '../table/column';
import { createAmountResolver } from '../columns/prices';
import { createArrivalTimeReader } from './readArrivalTime';
import { createHeadingReader } from './readHeadings';
import { createLookReader } from './readLooks';
import type { RowContext } from './rowContext';
import type { Row } from '../table/table';

/** What a row's status and check-in columns say together. */
interface TicketState {
  status: TicketStatus;
  arrived: boolean;
  arrivedAt: string | null;
  /** The status word, such as "Invited", that marks this row as no registration. */
  notRegistered?: string;
  /** Whether the row's section or sheet makes it pending or cancelled. */
  isStoppedByHeading?: boolean;
}

const wordKey = (word: string): string => plainWords(word) || word;

/** The key of a choice that applies to one column only, such as "Refund status: Completed". */
const inColumn = ({ label }: Column, cell: string): string => `${label}: ${cell}`;

function cellAt({ cells }: Row, { index }: Column): string {
  const cell = cleanCell(cells[index]);
  return isPlaceholder(cell) ? '' : cell;
}

/** Returns a function that gives this column's meaning for a row, or undefined if the meaning is unknown. */
export function createColumnReader(
  column: Column,
  { table, columns, choices }: RowContext,
): (row: Row) => StatusMeaning | undefined {
  const read = cellReaderFor(column);
  const statusFromAmounts = createAmountResolver(column, columns, table);
  const chosen = new Map(
    Object.entries(choices.words).map(([word, meaning]) => [wordKey(word), meaning]),
  );
  const besideStatus = column.field !== 'status' && columns.some(({ field }) => field === 'status');

  function chosenFor(cell: string): StatusMeaning | undefined {
    if (chosen.size === 0 || !cell) return undefined;
    // A choice for "1" in the status column must not apply to a "1" under "Checked in".
    const isYesNo = besideStatus && parseYesNo(cell) !== undefined;
    return (
      chosen.get(wordKey(inColumn(column, cell))) ??
      (isYesNo ? undefined : chosen.get(wordKey(cell)))
    );
  }

  return (row) => {
    const cell = cellAt(row, column);
    const meaning = chosenFor(cell) ?? read(cell);
    const needsSums = meaning === 'unpaid' || meaning === 'due' || typeof meaning === 'object';
    return needsSums ? statusFromAmounts(meaning, row) : meaning;
  };
}

export function createStatusReader(context: RowContext): (row: Row) => TicketState {
  const timeIn = createArrivalTimeReader(context);
  const headingsOf = createHeadingReader(context);
  const lookOf = createLookReader(context);
  const readers = context.columns
    .filter(({ field }) => field === 'checkedIn' || statusFields.includes(field))
    .map((column) => ({ column, read: createColumnReader(column, context) }));

  return (row) => {
    const state: TicketState = { status: 'valid', arrived: false, arrivedAt: null };
    for (const { heading, meaning } of headingsOf(row)) {
      if (meaning === 'skip') state.notRegistered = heading;
      else if (meaning === 'arrived') state.arrived = true;
      else if (meaning !== 'valid' && state.status !== 'cancelled') {
        state.status = meaning;
        state.isStoppedByHeading = true;
      }
    }
    if (state.notRegistered) return state;
    for (const { column, read } of readers) {
      const meaning = read(row);
      if (meaning === 'valid') continue;
      const cell = cellAt(row, column);
      if (!meaning) {
        const word = statusIn(cell) && readers.length > 1 ? inColumn(column, cell) : cell;
        context.findings.ask(row.number, { kind: 'status-word', column: column.label, cell, word });
      } else if (meaning === 'skip') state.notRegistered = cell;
      else if (meaning === 'arrived') {
        state.arrived = true;
        state.arrivedAt ??= timeIn(cell, column, row.number);
      } else if (state.status !== 'cancelled') state.status = meaning;
    }
    const look = state.status === 'valid' && !state.notRegistered ? lookOf(row) : undefined;
    if (look?.meaning === 'skip') state.notRegistered = look.word;
    else if (look?.meaning === 'arrived') state.arrived = true;
    else if (look) state.status = look.meaning;
    return state;
  };
}
