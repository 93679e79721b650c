import type { TicketStatus } from '#shared/attendees/attendee';
import type { StatusMeaning } from '#shared/imports/importOptions';
import { answerIn, isPlaceholder } from '../../vocabulary/cellWords';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import { statusIn } from '../../vocabulary/statusWords';
import { cellReaderFor } from '../columns/cellMeaning';
import { statusFields, type Column } from '../table/column';
import { createSumsJudge } from '../columns/prices';
import { createArrivalTimeReader } from './readArrivalTime';
import type { RowContext } from './rowContext';
import type { Row } from '../table/table';

/** What a row's status and check-in columns say together. */
interface TicketState {
  status: TicketStatus;
  arrived: boolean;
  arrivedAt: string | null;
  /** The word that says that this row is no registration. */
  notRegistered?: string;
}

const wordKey = (word: string): string => plainWords(word) || word;

/** "Refund status: Completed" is a choice for that column alone. */
const inColumn = ({ label }: Column, cell: string): string => `${label}: ${cell}`;

function cellAt({ cells }: Row, { index }: Column): string {
  const cell = cleanCell(cells[index]);
  return isPlaceholder(cell) ? '' : cell;
}

/** Returns what one column says of a row's ticket, or undefined if Foyer cannot tell. */
export function createColumnReader(
  column: Column,
  { columns, choices }: RowContext,
): (row: Row) => StatusMeaning | undefined {
  const read = cellReaderFor(column);
  const judgeBySums = createSumsJudge(column, columns);
  const chosen = new Map(
    Object.entries(choices.words).map(([word, meaning]) => [wordKey(word), meaning]),
  );
  const besideStatus = column.field !== 'status' && columns.some(({ field }) => field === 'status');

  function chosenFor(cell: string): StatusMeaning | undefined {
    if (chosen.size === 0 || !cell) return undefined;
    // What "1" means as a status says nothing of a "1" under "Checked in".
    const isAnswer = besideStatus && answerIn(cell) !== undefined;
    return (
      chosen.get(wordKey(inColumn(column, cell))) ??
      (isAnswer ? undefined : chosen.get(wordKey(cell)))
    );
  }

  return (row) => {
    const cell = cellAt(row, column);
    const meaning = chosenFor(cell) ?? read(cell);
    const needsSums = meaning === 'unpaid' || meaning === 'due' || typeof meaning === 'object';
    return needsSums ? judgeBySums(meaning, row) : meaning;
  };
}

export function createStatusReader(context: RowContext): (row: Row) => TicketState {
  const timeIn = createArrivalTimeReader(context);
  const readers = context.columns
    .filter(({ field }) => field === 'checkedIn' || statusFields.includes(field))
    .map((column) => ({ column, read: createColumnReader(column, context) }));

  return (row) => {
    const state: TicketState = { status: 'valid', arrived: false, arrivedAt: null };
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
    return state;
  };
}
