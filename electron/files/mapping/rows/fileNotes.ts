import { message, type Message } from '#shared/messages/message';
import { isFilled, nameFields } from '../table/column';
import { exactMeaning } from '../table/headerMeaning';
import type { RowContext } from './rowContext';
import { columnLetters } from '../table/table';
import type { Ticket } from './ticket';

/** Notes on the tables that were not imported. */
export function notesOnLayout({ table }: RowContext): Message[] {
  const { below, besideFrom } = table;
  const notes = [];
  if (below[0]) notes.push(message('import.note.tableBelow', { row: below[0].number }));
  if (besideFrom)
    notes.push(message('import.note.tableBeside', { column: columnLetters(besideFrom) }));
  return notes;
}

/** Notes on missing names or ticket codes, and on the columns used instead. */
export function notesOnList({ columns, choices }: RowContext, tickets: Ticket[]): Message[] {
  const notes = [];
  const names = columns.find((column) => nameFields.includes(column.field) && isFilled(column));
  if (names && exactMeaning(names.header)?.about === 'buyer')
    notes.push(message('import.note.onlyBuyers'));
  if (tickets.length > 0 && !tickets.some(({ details }) => details.ticketCode))
    notes.push(message('import.note.noCodes'));
  const codes = columns.find(({ field }) => field === 'ticketCode');
  if (codes && !choices.columns[codes.label] && exactMeaning(codes.header)?.field !== 'ticketCode')
    notes.push(message('import.note.guessedCodes', { column: codes.label }));
  return notes;
}
