import { cleanCell } from '../../vocabulary/plainWords';
import { exactMeaning, headerScore } from './headerMeaning';
import type { Row, Table } from './table';

const filledIn = ({ cells }: Row): string[] => cells.map(cleanCell).filter(Boolean);

/** In a header, most cells name a field, and none holds a number or an e-mail address. */
function looksLikeHeader(cells: string[]): boolean {
  return (
    !cells.some((cell) => /@|^\d/.test(cell)) &&
    headerScore(cells) >= 2 &&
    cells.filter(exactMeaning).length * 2 >= cells.length
  );
}

/** Where a further table begins: at another header, or at the title above that. */
function startOfNextTable({ headers, rows, headerRow }: Table): number {
  const known = new Set(headers.filter(Boolean));
  const inLowerCase = new Set(headers.map((header) => header.toLowerCase()));
  const isRepeat = (cells: string[]): boolean =>
    cells.every((cell) => inLowerCase.has(cell.toLowerCase()));
  return rows.findIndex((row, at) => {
    const followsGap = row.number > (rows[at - 1]?.number ?? headerRow ?? 0) + 1;
    // A cheap test that rules out most rows before any vocabulary lookup.
    if (at === 0 || (!followsGap && !row.cells.some((cell) => known.has(cell)))) return false;
    const cells = filledIn(row);
    // A repeat of the same header is a page break, not a new table.
    if (cells.length > 1) return looksLikeHeader(cells) && !isRepeat(cells);
    const next = rows[at + 1];
    if (!followsGap || !next || known.size < 2) return false;
    return looksLikeHeader(filledIn(next)) && !isRepeat(filledIn(next));
  });
}

/** The first column of a second table: it follows an empty column, and a header repeats from there on. */
function startOfTableBeside({ headers, rows }: Table): number {
  const namesPeople = (some: string[]): boolean =>
    some.some((header) => exactMeaning(header)?.field === 'name' || /name/i.test(header));
  return headers.findIndex((header, at) => {
    if (!header || headers[at - 1] !== '') return false;
    const [left, right] = [headers.slice(0, at), headers.slice(at)];
    return (
      right.some((each) => each && left.includes(each)) &&
      namesPeople(left) &&
      rows.every(({ cells }) => !cleanCell(cells[at - 1]))
    );
  });
}

/** Cuts off any other table below or beside this one. */
export function withoutOtherTables(whole: Table): Table {
  const end = startOfNextTable(whole);
  const table =
    end === -1 ? whole : { ...whole, rows: whole.rows.slice(0, end), below: whole.rows.slice(end) };
  const besideFrom = startOfTableBeside(table);
  if (besideFrom === -1) return table;
  return {
    ...table,
    besideFrom,
    headers: table.headers.slice(0, besideFrom),
    rows: table.rows
      .map((row) => ({ ...row, cells: row.cells.slice(0, besideFrom) }))
      .filter((row) => filledIn(row).length > 0),
  };
}
