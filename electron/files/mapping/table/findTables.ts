import { importLimits, tooManyRows, type ImportChoices } from '#shared/imports/importOptions';
import { quoted } from '#shared/imports/quoted';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { maxRowsInFile, unusable, type Sheet } from '../../reading/workbook';
import { headingStops } from '../../vocabulary/phrases';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import { isAddress } from '#shared/protocol/fields';
import { nameFields } from './column';
import { exactMeaning, headerScore, isRoleHeader } from './headerMeaning';
import { readHeaderRows } from './headerRows';
import { fillMergedCells } from './mergedCells';
import { withoutOtherTables } from './otherTables';
import { withSections } from './sections';
import type { Row, Table } from './table';

const filledCount = (cells: string[]): number => cells.filter((cell) => cleanCell(cell)).length;

function highest<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** The rows up to the first gap below a header of names, which leaves out a second table's header. */
function upToFirstGap(rows: Row[]): Row[] {
  const start = rows.findIndex(
    ({ cells }) =>
      headerScore(cells) >= 2 &&
      cells.some((cell) => nameFields.includes(exactMeaning(cell)?.field ?? 'extra')),
  );
  const end = rows.findIndex(
    ({ number }, at) => at > start + 1 && number > (rows[at - 1]?.number ?? 0) + 1,
  );
  return start === -1 || end === -1 ? rows : rows.slice(0, end);
}

function tableOn(
  { name, rows: allRows, merges = [], looks }: Sheet,
  choices: ImportChoices,
): Table {
  const chosenLabels = new Set(Object.keys(choices.columns).map(plainWords));
  const harmless = new Set(
    Object.entries(choices.words).flatMap(([word, meaning]) =>
      meaning === 'valid' ? plainWords(word) : [],
    ),
  );
  const rows: Row[] = [];
  allRows.forEach((cells, index) => {
    if (cells.some((cell) => cleanCell(cell)))
      rows.push({ number: index + 1, cells, looks: looks?.[index] });
  });
  const top = upToFirstGap(rows.slice(0, 50));
  const score = ({ cells }: Row): number =>
    headerScore(cells) + cells.filter((cell) => chosenLabels.has(plainWords(cell))).length;
  const widest = highest(top, ({ cells }) => filledCount(cells));
  const holdsAddress = ({ cells }: Row): boolean => cells.some((cell) => isAddress(cell.trim()));
  // A header has no e-mail address in it, and stands above the first row that has one.
  const firstPerson = top.findIndex((row) => holdsAddress(row) && filledCount(row.cells) > 2);
  const candidates = (firstPerson === -1 ? top : top.slice(0, firstPerson)).filter(
    (row) => !holdsAddress(row),
  );
  const known = highest(candidates, score);
  const header =
    known && score(known) > 0 ? known : highest(candidates, ({ cells }) => filledCount(cells));

  const isNarrow = header && filledCount(header.cells) * 2 <= filledCount(widest?.cells ?? []);
  if (!header || (score(header) === 0 && isNarrow)) {
    const width = Math.max(0, ...top.map(({ cells }) => cells.length));
    const headers = Array(width).fill('');
    return withSections(
      { sheet: name, headerRow: null, headers, rows, below: [] },
      merges,
      harmless,
    );
  }
  const at = rows.indexOf(header);
  const { headers, last } = readHeaderRows(rows, at, merges);
  const table = withoutOtherTables({
    sheet: name,
    headerRow: header.number,
    headers,
    rows: rows.slice(last + 1),
    below: [],
  });
  fillMergedCells(table, merges);
  return withSections(table, merges, harmless, rows[at - 1]);
}

/** A sheet of tickets beats a sheet of orders, which has names too, but no codes or attendees. */
function sheetScore({ headers, rows }: Table): number {
  if (rows.length === 0) return -1;
  const meanings = headers.flatMap((header) => exactMeaning(header) ?? []);
  const has = (test: (meaning: (typeof meanings)[number]) => boolean): number =>
    Number(meanings.some(test));
  return (
    100 * has(({ field, about }) => nameFields.includes(field) && about !== 'buyer') +
    20 * has(({ field }) => field === 'ticketCode') +
    10 * has(({ about }) => about === 'attendee') +
    headerScore(headers) +
    rows.length / (maxRowsInFile + 1)
  );
}

const hasField = ({ headers }: Table, ...fields: string[]): boolean =>
  headers.some((header) => fields.includes(exactMeaning(header)?.field ?? ''));

const stopsItsPeople = ({ sheet }: Table): boolean => headingStops(sheet ?? '');

/** Whether a sheet lists people beside those of the main one, and not their orders or payments. */
function listsMorePeople(table: Table, main: Table): boolean {
  if (table.rows.length === 0) return false;
  const hasAddresses = table.rows
    .slice(0, 50)
    .some(({ cells }) => cells.some((cell) => isAddress(cell.trim())));
  if (stopsItsPeople(table)) return hasAddresses || hasField(table, ...nameFields, 'ticketCode');
  if (table.headers.join() === main.headers.join()) return true;
  const isAboutOrders =
    hasField(table, 'orderNumber') &&
    hasField(main, 'orderNumber') &&
    !hasField(table, 'ticketCode');
  return !isAboutOrders && (hasField(table, ...nameFields) || table.headers.some(isRoleHeader));
}

/** Finds the sheets that hold attendees, the main one first, and the rows that hold their headers. */
export function findTables(sheets: Sheet[], choices: ImportChoices): [Table, ...Table[]] {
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
  const tables = eligible.map((sheet) => tableOn(sheet, choices));
  // A hidden sheet is read only if its name stops tickets: hiding "Cancelled" admits nobody.
  const shown = tables.filter(
    (each, at) => each.rows.length > 0 && (!eligible[at]?.isHidden || stopsItsPeople(each)),
  );
  const admitting = shown.filter((each) => !stopsItsPeople(each) && hasField(each, ...nameFields));
  const table = highest(admitting, sheetScore) ?? highest(tables, sheetScore);
  if (!table || table.headers.length === 0) throw unusable(message('problem.file.empty'));
  const others = shown.filter((each) => each !== table && listsMorePeople(each, table));
  const rowCount = others.reduce((sum, { rows }) => sum + rows.length, table.rows.length);
  // One more for a row of totals.
  if (rowCount > importLimits.rows + 1) throw tooManyRows();
  return [table, ...others];
}
