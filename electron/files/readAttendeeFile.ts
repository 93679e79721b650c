import type { ImportChoices, RememberedChoices } from '#shared/imports/importOptions';
import type { ImportQuestion, ImportReport, RowOutcome } from '#shared/imports/importReport';
import { readWorkbook } from './reading/readWorkbook';
import { createFindings } from './mapping/findings';
import { findTable, type Table } from './mapping/findTable';
import { headerMeaning } from './mapping/headerMeaning';
import { isOwnExport, labelsOf, mapColumns, nameFields, type Column } from './mapping/mapColumns';
import { readTickets, type Ticket } from './mapping/readTickets';
import { remember, withRemembered } from './mapping/rememberedChoices';
import { unguardFormula } from './writing/formulaGuard';

export interface FileReading extends Pick<
  ImportReport,
  'file' | 'columns' | 'questions' | 'notes'
> {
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
  const labels = columns.map(({ label }) => `"${label}"`).join(', ');
  const message = headerRow
    ? `None of the headers in row ${headerRow} says that its column holds names: ${labels}.`
    : `The file has no row of headers, so nothing says which column holds the names: ${labels}.`;
  return { kind: 'name-column', message };
}

function notesOn(table: Table, sheets: string[], columns: Column[], tickets: Ticket[]): string[] {
  const notes = [];
  if (sheets.length > 1)
    notes.push(`Of the workbook's ${sheets.length} sheets, only "${table.sheet}" was read.`);
  const nameColumn = columns.find(({ field }) => nameFields.includes(field));
  if (nameColumn && headerMeaning(nameColumn.header)?.about === 'buyer') {
    notes.push('The file names only buyers, so each buyer is taken to be the attendee.');
  }
  if (tickets.length > 0 && !tickets.some(({ details }) => details.ticketCode)) {
    notes.push(
      "The file has no ticket codes, so the platform's tickets will not scan. Search still works.",
    );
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
