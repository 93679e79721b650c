import { importLimits } from '#shared/imports/importOptions';
import type { FileFacts } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';

/** Merged cells, by the indexes of their first and last row and column. The first cell has the value. */
export type Merge = Record<'top' | 'left' | 'bottom' | 'right', number>;

/** How a cell is set apart. `coloured` is any colour that seldom means "not coming", such as green. */
export type Look = 'struck' | 'red' | 'yellow' | 'grey' | 'coloured';

/** By the index of the column. Plain cells are left out. */
export type RowLooks = Record<number, Look>;

/** Rows of text. The row at index 0 is the one that a spreadsheet calls 1. */
export interface Sheet {
  name: string | null;
  rows: string[][];
  merges?: Merge[];
  isHidden?: boolean;
  /** By the index of the row. Only `.xlsx` and `.ods` files have them. */
  looks?: Record<number, RowLooks>;
}

export interface Workbook extends Pick<FileFacts, 'format' | 'encoding'> {
  sheets: Sheet[];
  notes: Message[];
  datesFrom1904?: boolean;
}

export function unusable(reason: Message, cause?: unknown): FoyerError {
  return new FoyerError('unusable-file', reason, { cause });
}

/** The limit on attendees, plus room for title, header and totals rows. */
export const maxRowsInFile = importLimits.rows + 100;

export function tooWide(): FoyerError {
  return new FoyerError(
    'too-large',
    message('problem.file.tooWide', { max: importLimits.columns }),
  );
}

/** A spreadsheet may write thousands of empty cells at the end of each row. Those do not count. */
export function withinColumnLimit(row: string[]): string[] {
  if (row.length <= importLimits.columns) return row;
  const width = row.findLastIndex((cell) => cell !== '') + 1;
  if (width <= importLimits.columns) return row.slice(0, width);
  throw tooWide();
}
