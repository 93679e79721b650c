import type { RowLooks } from '../../reading/workbook';
import { cleanCell } from '../../vocabulary/plainWords';

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** The heading that the row stands under. */
  section?: string;
  /** The columns whose cell is merged with the one above. */
  mergedColumns?: number[];
  looks?: RowLooks;
}

export interface Table {
  sheet: string | null;
  headerRow: number | null;
  headers: string[];
  /** The rows below the header that are not empty. */
  rows: Row[];
  /** The rows that are headings of sections, and not among `rows`. */
  headings?: Row[];
  /** The rows of a further table below this one. */
  below: Row[];
  /** The first column of a further table beside this one. */
  besideFrom?: number;
}

/** A, B, … Z, AA, as a spreadsheet names its columns. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
    String.fromCharCode(65 + (index % 26))
  );
}

/** Whether a row is the header again, as after a page break or under a heading. Case does not count. */
export const repeatsHeader = ({ cells }: Row, headers: string[]): boolean =>
  headers.every((header, index) => header.toLowerCase() === cleanCell(cells[index]).toLowerCase());
