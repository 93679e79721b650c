import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import library from '@e965/xlsx/dist/xlsx.full.min.js?raw';
import { importLimits, tooManyRows } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { minute } from '#shared/time/clock';
import cellLooks from './cellLooks.cjs?raw';
import script from './spreadsheetWorker.cjs?raw';
import { maxRowsInFile, tooWide, unusable, type Sheet, type Workbook } from './workbook';

type Cell = string | number | boolean | Date;

interface Contents {
  datesFrom1904: boolean;
  sheets: (Omit<Sheet, 'rows'> & { rows: Cell[][] })[];
}

// A few bytes of a workbook can stand for millions of cells.
const timeoutMs = 2 * minute;
const maxMemoryMb = 2_048;

/** Spreadsheets keep 15 digits. A longer number gets an exponent, which the importer reports as lost. */
function numberText(value: number): string {
  return Math.abs(value) >= 1e15
    ? value.toExponential().toUpperCase()
    : String(Number(value.toPrecision(15)));
}

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return numberText(cell);
  if (!(cell instanceof Date)) return String(cell);
  if (Number.isNaN(cell.getTime())) return '';
  // A spreadsheet's times have no zone. SheetJS puts the local time in the date's UTC fields.
  const wallTime = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  return wallTime.replace(/^(1899-12-3\d|1904-01-01)T|T00:00:00$/, '').replace('T', ' ');
}

/** Parses in a worker thread, so that the hub stays responsive and can enforce time and memory limits. */
async function parse(content: Uint8Array | string): Promise<Contents> {
  const worker = new Worker(`${library}\n;${cellLooks}\n;${script}`, {
    eval: true,
    workerData: { content, maxRows: maxRowsInFile + 1, maxColumns: importLimits.columns },
    resourceLimits: { maxOldGenerationSizeMb: maxMemoryMb },
    // Hides the warnings that SheetJS prints for archives that it reads correctly.
    stderr: true,
  });
  try {
    const [contents] = await once(worker, 'message', { signal: AbortSignal.timeout(timeoutMs) });
    return contents;
  } catch (error) {
    const { code = '', message: reason } = error as NodeJS.ErrnoException;
    if (code === 'TOO_WIDE') throw tooWide();
    if (['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(code))
      throw unusable(message('problem.file.workbookTooLarge'), error);
    const key = /password|encrypt/i.test(reason) ? 'workbookPassword' : 'damagedWorkbook';
    throw unusable(message(`problem.file.${key}`), error);
  } finally {
    await worker.terminate();
  }
}

/** Reads an `.xlsx`, `.xls` or `.ods` file, or the text of a web page that passes for an `.xls`. */
export async function readSpreadsheet(
  content: Uint8Array | string,
): Promise<Pick<Workbook, 'sheets' | 'datesFrom1904'>> {
  const { datesFrom1904, sheets } = await parse(content);
  return {
    datesFrom1904,
    sheets: sheets.map(({ rows, ...sheet }) => {
      if (rows[maxRowsInFile]?.some((cell) => cell !== '')) throw tooManyRows();
      return { ...sheet, rows: rows.map((row) => row.map(cellText)) };
    }),
  };
}
