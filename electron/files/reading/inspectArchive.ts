import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Unzip, UnzipInflate } from 'fflate';
import { importLimits, tooManyBytes } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { createCellCounter, type CellCounter } from './statedCells';
import { unusable } from './workbook';

/** Small, since one byte can unpack to a thousand. */
const chunkBytes = 16 * 1024;

/** A workbook may stand for this many cells, or for one in each of its bytes. It allows a link on a whole column. */
const cellsInAnyFile = 1_500_000;

/** Lists the entries, and measures their size by unpacking them, since the declared sizes may be false. */
async function entriesWithinLimit(bytes: Buffer): Promise<string[]> {
  const names: string[] = [];
  const counters: CellCounter[] = [];
  let unpacked = 0;
  const unzip = new Unzip((entry) => {
    names.push(entry.name);
    const counter = /(^content|sheets[/\\][^/\\]*)\.xml$/i.test(entry.name) && createCellCounter();
    if (counter) counters.push(counter);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (counter) counter.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    unzip.push(bytes.subarray(start, start + chunkBytes), start + chunkBytes >= bytes.length);
    if (unpacked > importLimits.bytes) throw tooManyBytes({ unpacked: true });
    await yieldToEventLoop();
  }
  const cells = counters.reduce((sum, counter) => sum + counter.count(), 0);
  if (cells > Math.max(cellsInAnyFile, unpacked))
    throw new FoyerError('too-large', message('problem.file.repeatedCells', { count: cells }));
  return names;
}

/** Says which kind of workbook a ZIP archive is, and refuses any other, or one that is too large. */
export async function inspectArchive(bytes: Buffer): Promise<'xlsx' | 'ods'> {
  if (bytes.length > 6 && bytes.readUInt8(6) & 1) {
    throw unusable(message('problem.file.archivePassword'));
  }
  const entries = await entriesWithinLimit(bytes).catch((error: unknown) => {
    if (error instanceof FoyerError) throw error;
    throw unusable(message('problem.file.damagedWorkbook'), error);
  });
  if (entries.some((name) => /^xl[/\\]workbook\d*\.(xml|bin)$/i.test(name))) return 'xlsx';
  if (bytes.includes('opendocument.text')) throw unusable(message('problem.file.notWorkbook'));
  if (entries.includes('content.xml')) return 'ods';
  if (entries.some((name) => name.startsWith('xl/')))
    throw unusable(message('problem.file.damagedWorkbook'));
  const isNumbers = entries.some((name) => name.startsWith('Index/'));
  throw unusable(message(isNumbers ? 'problem.file.otherSpreadsheet' : 'problem.file.notWorkbook'));
}
