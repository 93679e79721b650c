import type { ImportReport, RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { questionText } from './rows/findings';
import { addSheet } from './rows/samePerson';
import type { Ticket } from './rows/ticket';

export interface TableReading extends Pick<ImportReport, 'columns' | 'questions' | 'answers'> {
  /** Whether the file is a scanner's log: it adds nobody, and only says which tickets have arrived. */
  isArrivals: boolean;
  /** The labels of the columns that the statuses come from. */
  statusColumns: string[];
  notes: Message[];
  tickets: Ticket[];
  skipped: RowOutcome[];
}

export type SheetReading = TableReading & { name: string };

/** The detail that keeps the names of a person's sheets. */
const sheetHeader = 'Sheet';

/** Makes one list of a workbook's sheets. Whatever is said of a row names its sheet. */
export function joinSheets(sheets: SheetReading[]): TableReading {
  const [only, another] = sheets;
  if (only && !another) return only;
  const whole: TableReading = {
    ...{
      isArrivals: false,
      statusColumns: [...new Set(sheets.flatMap((each) => each.statusColumns))],
    },
    ...{ columns: [], questions: [], notes: [], tickets: [], skipped: [] },
    answers: {
      columns: Object.assign({}, ...sheets.map(({ answers }) => answers?.columns)),
      words: Object.assign({}, ...sheets.map(({ answers }) => answers?.words)),
    },
  };
  for (const { name, columns, questions, notes, tickets, skipped } of sheets) {
    const onSheet = (text: Message): Message =>
      message('import.note.onSheet', { sheet: name, text });
    for (const { details } of tickets) if (details.extras) details.extras[sheetHeader] ??= name;
    for (const row of [...skipped, ...addSheet(whole.tickets, tickets)])
      whole.skipped.push({
        ...row,
        reasonMessage: row.reasonMessage && onSheet(row.reasonMessage),
      });
    whole.columns.push(
      ...columns.filter(({ label }) => !whole.columns.some((each) => each.label === label)),
    );
    for (const { questionMessage: text, ...question } of questions)
      whole.questions.push({ ...question, ...(text && questionText(onSheet(text))) });
    whole.notes.push(...notes.filter(({ key }) => key !== 'import.note.noCodes').map(onSheet));
  }
  if (!whole.tickets.some(({ details }) => details.ticketCode))
    whole.notes.push(message('import.note.noCodes'));
  return whole;
}
