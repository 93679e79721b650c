import { importLimits } from '#shared/imports/importOptions';
import type { FileFacts } from '#shared/imports/importReport';
import type { Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';

/** Rows of text. The row at index 0 is the one that a spreadsheet calls 1. */
export interface Sheet {
  name: string | null;
  rows: string[][];
}

export interface Workbook extends Pick<FileFacts, 'format' | 'encoding'> {
  sheets: Sheet[];
  notes: Message[];
}

export function unusable(reason: Message, cause?: unknown): FoyerError {
  return new FoyerError('unusable-file', reason, { cause });
}

/** Room for a title, a header and totals around the most attendees that a file may have. */
export const maxRowsInFile = importLimits.rows + 100;
