import type { ImportChoices, RememberedChoices } from '#shared/imports/importOptions';
import type { ImportQuestion, ImportReport, RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { createFindings, wordingOf } from './mapping/findings';
import { findTable, type Table } from './mapping/findTable';
import { headerMeaning } from './mapping/headerMeaning';
import { isOwnExport, labelsOf, mapColumns, nameFields, type Column } from './mapping/mapColumns';
import { quoted } from './mapping/quoted';
import { readTickets, type Ticket } from './mapping/readTickets';
import { remember, withRemembered } from './mapping/rememberedChoices';
import { readWorkbook } from './reading/readWorkbook';
import { unguardFormula } from './writing/formulaGuard';

export interface FileReading extends Pick<ImportReport, 'file' | 'columns' | 'questions'> {
  notes: Message[];
  tickets: Ticket[];
  skipped: RowOutcome[];
  /** What to remember, if the file is imported. */
  remembered: RememberedChoices;
}

export interface ReadingContext {
  choices: ImportChoices;
  remembered: RememberedChoices;
  timeZone: string;
  onProgress(done: number): void;
}

function askForNames({ headerRow }: Table, columns: Column[]): ImportQuestion {
  const labels = columns.map(({ label }) => quoted(label));
  const question = headerRow
    ? message('import.question.nameColumn', { row: headerRow, columns: labels })
    : message('import.question.nameColumnWithoutHeaders', { columns: labels });
  return { kind: 'name-column', ...wordingOf(question) };
}

function notesOn(table: Table, sheets: string[], columns: Column[], tickets: Ticket[]): Message[] {
  const notes = [];
  if (sheets.length > 1)
    notes.push(message('import.note.oneSheet', { count: sheets.length, sheet: table.sheet ?? '' }));
  const nameColumn = columns.find(({ field }) => nameFields.includes(field));
  if (nameColumn && headerMeaning(nameColumn.header)?.about === 'buyer') {
    notes.push(message('import.note.onlyBuyers'));
  }
  if (tickets.length > 0 && !tickets.some(({ details }) => details.ticketCode)) {
    notes.push(message('import.note.noCodes'));
  }
  return notes;
}

/** From a file's bytes to tickets, with all that was assumed and all that is left open. */
export async function readAttendeeFile(
  bytes: Buffer,
  context: ReadingContext,
): Promise<FileReading> {
  const { timeZone, onProgress } = context;
  const workbook = await readWorkbook(bytes, context.choices, (done) => onProgress(done / 2));
  const table = findTable(workbook.sheets, context.choices);
  if (workbook.format === 'csv' && isOwnExport(table)) {
    table.headers = table.headers.map(unguardFormula);
    for (const row of table.rows) row.cells = row.cells.map(unguardFormula);
  }

  const labels = labelsOf(table);
  const choices = withRemembered(context.choices, labels, context.remembered);
  const columns = mapColumns(table, choices.columns);
  const hasNames = columns.some(({ field }) => nameFields.includes(field));
  const findings = createFindings();
  const { tickets, skipped } = hasNames
    ? await readTickets(table, columns, {
        choices,
        timeZone,
        findings,
        onProgress: (done) => onProgress(0.5 + done / 2),
      })
    : { tickets: [], skipped: [] };

  const { format, encoding } = workbook;
  const sheets = workbook.sheets.flatMap(({ name }) => name ?? []);
  return {
    file: { format, encoding, sheets, sheet: table.sheet, headerRow: table.headerRow },
    columns: columns.map(({ label, field, samples }) => ({
      label,
      field,
      sample: samples[0]?.slice(0, 80) ?? '',
    })),
    questions: hasNames ? findings.questions() : [askForNames(table, columns)],
    notes: [...workbook.notes, ...notesOn(table, sheets, columns, tickets), ...findings.notes()],
    tickets,
    skipped,
    remembered: remember(choices, labels, context.remembered),
  };
}
