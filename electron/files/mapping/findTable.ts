import { importLimits, tooManyRows, type ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { maxRowsInFile, unusable, type Sheet } from '../reading/table';
import { headerMeaning, headerScore } from './headerMeaning';
import { cleanCell, plainWords } from './plainWords';
import { quoted } from './quoted';

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Table {
  sheet: string | null;
  headerRow: number | null;
  headers: string[];
  /** The rows below the header that are not empty. */
  rows: Row[];
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
    String.fromCharCode(65 + (index % 26))
  );
}

const filledCount = (cells: string[]): number => cells.filter((cell) => cleanCell(cell)).length;

function highest<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

function tableOn({ name, rows: allRows }: Sheet, chosenLabels: Set<string>): Table {
  const rows: Row[] = [];
  allRows.forEach((cells, index) => {
    if (cells.some((cell) => cleanCell(cell))) rows.push({ number: index + 1, cells });
  });
  const top = rows.slice(0, 50);
  const score = ({ cells }: Row): number =>
    headerScore(cells) + cells.filter((cell) => chosenLabels.has(plainWords(cell))).length;
  const widest = highest(top, ({ cells }) => filledCount(cells));
  const holdsAddress = ({ cells }: Row): boolean =>
    cells.some((cell) => /^\s*\S+@\S+\.\S+\s*$/.test(cell));
  // A header has no e-mail address in it, and stands above the first row that has one.
  const firstPerson = top.findIndex((row) => holdsAddress(row) && filledCount(row.cells) > 2);
  const candidates = (firstPerson === -1 ? top : top.slice(0, firstPerson)).filter(
    (row) => !holdsAddress(row),
  );
  const known = highest(candidates, score);
  const header =
    known && score(known) > 0 ? known : highest(candidates, ({ cells }) => filledCount(cells));

  if (
    !header ||
    (score(header) === 0 && filledCount(header.cells) * 2 <= filledCount(widest?.cells ?? []))
  ) {
    return { sheet: name, headerRow: null, headers: (widest?.cells ?? []).map(() => ''), rows };
  }
  const headers = header.cells.map((cell) => cleanCell(cell).replace(/\s+/g, ' '));
  return {
    sheet: name,
    headerRow: header.number,
    headers,
    rows: rows.slice(rows.indexOf(header) + 1),
  };
}

/** A sheet of tickets beats a sheet of orders, which has names too, but no codes or attendees. */
function sheetScore({ headers, rows }: Table): number {
  if (rows.length === 0) return -1;
  const meanings = headers.map(headerMeaning).filter((meaning) => meaning !== undefined);
  const has = (test: (meaning: (typeof meanings)[number]) => boolean): number =>
    Number(meanings.some(test));
  return (
    100 *
      has(({ field, about }) => /^(name|firstName|lastName)$/.test(field) && about !== 'buyer') +
    20 * has(({ field }) => field === 'ticketCode') +
    10 * has(({ about }) => about === 'attendee') +
    headerScore(headers) +
    rows.length / (maxRowsInFile + 1)
  );
}

/** Finds the sheet that holds the attendees, and the row that holds its headers. */
export function findTable(sheets: Sheet[], choices: ImportChoices): Table {
  const wanted = choices.sheet?.toLowerCase();
  const eligible = sheets.filter(({ name }) => !wanted || name?.toLowerCase() === wanted);
  if (wanted && eligible.length === 0) {
    const names = sheets.flatMap(({ name }) => (name ? [quoted(name)] : []));
    throw new FoyerError(
      'invalid',
      message('problem.file.noSuchSheet', {
        sheet: choices.sheet ?? wanted,
        count: names.length,
        sheets: names,
      }),
      { field: 'sheet' },
    );
  }
  const labels = new Set(Object.keys(choices.columns).map(plainWords));
  const table = highest(
    eligible.map((sheet) => tableOn(sheet, labels)),
    sheetScore,
  );
  if (!table || table.headers.length === 0) throw unusable(message('problem.file.empty'));
  // One more for a row of totals.
  if (table.rows.length > importLimits.rows + 1) throw tooManyRows();
  return table;
}
