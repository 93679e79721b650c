import type {
  AnyColumnField,
  ImportChoices,
  RememberedChoices,
} from '#shared/imports/importOptions';
import type { ImportReport } from '#shared/imports/importReport';
import { quoted } from '#shared/imports/quoted';
import { message } from '#shared/messages/message';
import { askAboutSuspects } from './mapping/rows/askAboutSuspects';
import { holdsNames } from './mapping/columns/assignByValues';
import {
  columnNamed,
  columnsOf,
  isFilled,
  nameFields,
  statusFields,
  type Column,
} from './mapping/table/column';
import { notesOnLayout, notesOnList } from './mapping/rows/fileNotes';
import { askAboutForeignColumns, askForNames } from './mapping/rows/fileQuestions';
import { createFindings } from './mapping/rows/findings';
import { findTables } from './mapping/table/findTables';
import { joinSheets, type SheetReading, type TableReading } from './mapping/joinSheets';
import type { RowContext } from './mapping/rows/rowContext';
import { isOwnExport, mapColumns } from './mapping/columns/mapColumns';
import { readScanLog, scanLogIn } from './mapping/rows/readScanLog';
import { readTickets } from './mapping/rows/readTickets';
import { remember, withRemembered } from './mapping/columns/rememberedChoices';
import { skippedRow } from './mapping/rows/ticket';
import { readWorkbook } from './reading/readWorkbook';
import { headingStops } from './vocabulary/phrases';
import { statusIn } from './vocabulary/statusWords';
import { unguardFormula } from './writing/formulaGuard';

export interface FileReading extends TableReading, Pick<ImportReport, 'file'> {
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

/** Reads one sheet's table, with the choices for the columns that it has. */
async function readTable(
  source: Pick<RowContext, 'table' | 'sheet' | 'columns' | 'hasStoppingHeading' | 'datesFrom1904'>,
  { choices: given, remembered, timeZone, onProgress }: ReadingContext,
): Promise<Omit<FileReading, 'file'>> {
  const { table, columns } = source;
  const choices = withRemembered(given, columns, remembered);
  const { suspects, foreign } = mapColumns(table, columns, choices.columns);
  if (choices.keepUnknown)
    for (const { label } of foreign.splice(0)) choices.columns[label] = 'extra';

  const findings = createFindings();
  const context = { ...source, choices, timeZone, findings };
  // A sheet of cancellations needs no names, since it refers to people on another. Its dates are no arrivals.
  const refersToOthers =
    headingStops(source.sheet?.name ?? '') &&
    columnsWith(columns, nameFields).length === 0 &&
    columnsWith(columns, ['email', 'ticketCode']).length > 0;
  if (refersToOthers)
    for (const column of columnsWith(columns, ['checkedIn'])) column.field = 'extra';
  // Whoever says where the names are means the file as a list.
  const isChosenAsList = Object.values(choices.columns).some((field) => nameFields.includes(field));
  const scanLog = isOwnExport(table) || isChosenAsList ? undefined : scanLogIn(columns);
  const isArrivals =
    scanLog !== undefined || (!isOwnExport(table) && isListOfArrivals(columns, choices.columns));
  const isReadable = isArrivals || refersToOthers || columnsWith(columns, nameFields).length > 0;
  const { tickets, skipped } = scanLog
    ? readScanLog(scanLog, context)
    : isReadable
      ? await readTickets(context, { isArrivals, onProgress })
      : { tickets: [], skipped: [] };
  if (!scanLog) askAboutSuspects(suspects, tickets, context);
  for (const { number } of table.below)
    skipped.push(skippedRow({ row: number, details: {} }, message('import.reason.otherTable')));

  const saysStatus = tickets.some(({ details }) => details.status);
  const statusColumns = columnsWith(columns, statusFields);
  return {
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
      ...(foreign.length > 0 && isReadable && !scanLog ? [askAboutForeignColumns(foreign)] : []),
      ...findings.questions(),
    ],
    notes: [
      ...notesOnLayout(context),
      ...(isArrivals ? [] : notesOnList(context, tickets)),
      ...findings.notes(),
    ],
    tickets,
    skipped,
    answers: { columns: choices.columns, words: choices.words },
    remembered: remember(choices, columns, remembered),
  };
}

/** The choices for the columns of one sheet. The main sheet also gets those that fit none, and refuses them. */
function choicesFor(columns: Column[], sheets: Column[][], choices: ImportChoices): ImportChoices {
  const fitting = Object.entries(choices.columns).filter(
    ([name]) =>
      columnNamed(columns, name) ??
      (columns === sheets[0] && !sheets.some((other) => columnNamed(other, name))),
  );
  return { ...choices, columns: Object.fromEntries(fitting) };
}

/** Reads a file into tickets, with notes on what was assumed and questions on what is ambiguous. */
export async function readAttendeeFile(
  bytes: Buffer,
  context: ReadingContext,
): Promise<FileReading> {
  const { choices, onProgress } = context;
  const workbook = await readWorkbook(bytes, choices, (done) => onProgress(done / 2));
  const { format, encoding, datesFrom1904 = false } = workbook;
  const tables = findTables(workbook.sheets, choices);
  const [main] = tables;
  if (format === 'csv' && isOwnExport(main)) {
    main.headers = main.headers.map(unguardFormula);
    for (const row of main.rows) row.cells = row.cells.map(unguardFormula);
  }

  const sheets = workbook.sheets.flatMap(({ name }) => name ?? []);
  const read = sheets.filter((name) => tables.some(({ sheet }) => sheet === name));
  const firstSheet = read.find((name) => !headingStops(name));
  const hasStoppingHeading =
    (sheets.length > 1 && sheets.some(headingStops)) ||
    tables.some(({ headings = [] }) => headings.some(({ cells }) => headingStops(cells.join(' '))));
  const allColumns = tables.map(columnsOf);
  const readings: SheetReading[] = [];
  let { remembered } = context;
  for (const [at, table] of tables.entries()) {
    const [name, columns = []] = [table.sheet ?? '', allColumns[at]];
    const sheet = sheets.length > 1 ? { name, isFirst: name === firstSheet } : undefined;
    const reading = await readTable(
      { table, sheet, columns, hasStoppingHeading, datesFrom1904 },
      {
        ...context,
        remembered,
        choices: choicesFor(columns, allColumns, choices),
        onProgress: (done) => onProgress(0.5 + (at + done) / tables.length / 2),
      },
    );
    readings.push({ ...reading, name });
    ({ remembered } = reading);
  }

  const whole = joinSheets(readings);
  const unread = workbook.sheets.flatMap(({ name, rows }) =>
    name && !read.includes(name) && rows.some((cells) => cells.some(Boolean)) ? quoted(name) : [],
  );
  return {
    ...whole,
    file: {
      format,
      encoding,
      sheets,
      sheet: tables.length > 1 ? null : main.sheet,
      headerRow: main.headerRow,
    },
    notes: [
      ...workbook.notes,
      ...(read.length > 1 ? [message('import.note.sheetsRead', { sheets: read.map(quoted) })] : []),
      ...(unread.length > 0 ? [message('import.note.sheetsNotRead', { sheets: unread })] : []),
      ...whole.notes,
    ],
    remembered,
  };
}
