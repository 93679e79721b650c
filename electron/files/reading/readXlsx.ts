import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Unzip, UnzipInflate } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { importLimits, tooManyBytes } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { unusable, type Sheet } from './table';

/** Small, since one byte can unpack to a thousand. */
const chunkBytes = 16 * 1024;

/** Unpacks the archive without keeping any of it. The sizes that an archive declares may be lies. */
async function entriesWithinLimit(bytes: Buffer): Promise<string[]> {
  const names: string[] = [];
  let unpacked = 0;
  const unzip = new Unzip((entry) => {
    names.push(entry.name);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    unzip.push(bytes.subarray(start, start + chunkBytes), start + chunkBytes >= bytes.length);
    if (unpacked > importLimits.bytes) throw tooManyBytes({ unpacked: true });
    await yieldToEventLoop();
  }
  return names;
}

function requireWorkbook(entries: string[]): void {
  if (entries.includes('xl/workbook.xml')) return;
  if (entries.some((name) => /^(content\.xml|Index\/|xl\/)/.test(name))) {
    throw unusable(message('problem.file.otherSpreadsheet'));
  }
  throw unusable(message('problem.file.notWorkbook'));
}

/** A spreadsheet keeps 15 digits of a number. Past them, it is written as the damage that it is. */
function numberText(stored: string): string {
  const value = Number(stored);
  return Math.abs(value) >= 1e15
    ? value.toExponential().toUpperCase()
    : String(Number(value.toPrecision(15)));
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  if (Number.isNaN(cell.getTime())) return '';
  // A spreadsheet's times have no zone: the library puts the clock's reading in the UTC fields.
  const wallTime = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  return wallTime.replace(/^1899-12-3\dT|T00:00:00$/, '').replace('T', ' ');
}

export async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  if (bytes.length > 6 && bytes.readUInt8(6) & 1) {
    throw unusable(message('problem.file.archivePassword'));
  }
  try {
    requireWorkbook(await entriesWithinLimit(bytes));
    const sheets = await readExcelFile(bytes, { trim: false, parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(cellText)),
    }));
  } catch (error) {
    if (error instanceof FoyerError) throw error;
    throw unusable(message('problem.file.damagedWorkbook'), error);
  }
}
