import type {
  AnyColumnField,
  ImportChoices,
  RememberedChoices,
} from '#shared/imports/importOptions';
import type { ImportReport, RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { askAboutSuspects } from './mapping/rows/askAboutSuspects';
import { holdsNames } from './mapping/columns/assignByValues';
import { columnsOf, isFilled, nameFields, statusFields, type Column } from './mapping/table/column';
import { notesOnLayout, notesOnList } from './mapping/rows/fileNotes';
import { askAboutForeignColumns, askForNames } from './mapping/rows/fileQuestions';
import { createFindings } from './mapping/rows/findings';
import { findTable } from './mapping/table/findTable';
import { isOwnExport, mapColumns } from './mapping/columns/mapColumns';
import { readTickets } from './mapping/rows/readTickets';
import { remember, withRemembered } from './mapping/columns/rememberedChoices';
import { skippedRow, type Ticket } from './mapping/rows/ticket';
import { readWorkbook } from './reading/readWorkbook';
import { statusIn } from './vocabulary/statusWords';
import { unguardFormula } from './writing/formulaGuard';

export interface FileReading extends Pick<ImportReport, 'file' | 'columns' | 'questions'> {
  /** Whether the file is a scanner's log: it has no names, and only lists the tickets that have arrived. */
  isArrivals: boolean;
  /** The labels of the columns that the statuses come from. */
  statusColumns: string[];
  notes: Message[];
  tickets: Ticket[];
  skipped: RowOutcome[];
  /** The remembered choices to save if the file is imported. */
  remembered: RememberedChoices;
}

export interface ReadingContext {
  choices: ImportChoices;
  remembered: RememberedChoices;
  timeZone: string;
  onProgress(done: number): void;
}

const columnsWith = (columns: Column[], fields: AnyColumnField[]): Column[] =>
  columns.filter(({ field }) => fields.includes(field));

/** A scanner's log has codes or e-mail addresses, arrivals, and no column that could hold names. */
function isListOfArrivals(columns: Column[], chosen: ImportChoices['columns']): boolean {
  const saysArrived = ({ samples }: Column): boolean =>
    samples.some((cell) => statusIn(cell) === 'arrived');
  const mayHoldNames = (column: Column): boolean =>
    !chosen[column.label] && column.words.concepts.size === 0 && holdsNames(column);
  const names = columnsWith(columns, nameFields);
  // An empty name column beside a status column means unassigned tickets, not a log.
  const isUnassigned = names.length > 0 && columnsWith(columns, statusFields).length > 0;
  return (
    !names.some(isFilled) &&
    !isUnassigned &&
    columnsWith(columns, ['ticketCode', 'email', 'externalId']).some(isFilled) &&
    (columnsWith(columns, ['checkedIn']).some(isFilled) ||
      columnsWith(columns, ['status']).some(saysArrived)) &&
    !columnsWith(columns, ['extra']).some(mayHoldNames)
  );
}

/** Reads a file into tickets, with notes on what was assumed and questions on what is ambiguous. */
export async function readAttendeeFile(
  bytes: Buffer,
  { choices: given, remembered, timeZone, onProgress }: ReadingContext,
): Promise<FileReading> {
  const workbook = await readWorkbook(bytes, given, (done) => onProgress(done / 2));
  const { format, encoding, datesFrom1904 = false } = workbook;
  const table = findTable(workbook.sheets, given);
  if (format === 'csv' && isOwnExport(table)) {
    table.headers = table.headers.map(unguardFormula);
    for (const row of table.rows) row.cells = row.cells.map(unguardFormula);
  }

  const columns = columnsOf(table);
  const choices = withRemembered(given, columns, remembered);
  const { suspects, foreign } = mapColumns(table, columns, choices.columns);
  if (choices.keepUnknown)
    for (const { label } of foreign.splice(0)) choices.columns[label] = 'extra';

  const findings = createFindings();
  const context = { table, columns, choices, timeZone, datesFrom1904, findings };
  const isArrivals = !isOwnExport(table) && isListOfArrivals(columns, choices.columns);
  const isReadable = isArrivals || columnsWith(columns, nameFields).length > 0;
  const { tickets, skipped } = isReadable
    ? await readTickets(context, { isArrivals, onProgress: (done) => onProgress(0.5 + done / 2) })
    : { tickets: [], skipped: [] };
  askAboutSuspects(suspects, tickets, context);
  for (const { number } of table.below)
    skipped.push(skippedRow({ row: number, details: {} }, message('import.reason.otherTable')));

  const sheets = workbook.sheets.flatMap(({ name }) => name ?? []);
  const saysStatus = tickets.some(({ details }) => details.status);
  const statusColumns = columnsWith(columns, statusFields);
  return {
    file: { format, encoding, sheets, sheet: table.sheet, headerRow: table.headerRow },
    columns: columns.map(({ label, field, samples }) => ({
      label,
      field,
      sample: samples[0]?.slice(0, 80) ?? '',
    })),
    isArrivals,
    // A check-in column, too, can say "Cancelled".
    statusColumns: (saysStatus && statusColumns.length === 0
      ? columnsWith(columns, ['checkedIn'])
      : statusColumns
    ).map(({ label }) => label),
    questions: [
      ...(isReadable ? [] : [askForNames(table, columns)]),
      ...(foreign.length > 0 && isReadable ? [askAboutForeignColumns(foreign)] : []),
      ...findings.questions(),
    ],
    notes: [
      ...workbook.notes,
      ...notesOnLayout(context, sheets),
      ...(isArrivals ? [] : notesOnList(context, tickets)),
      ...findings.notes(),
    ],
    tickets,
    skipped,
    remembered: remember(choices, columns, remembered),
  };
}
