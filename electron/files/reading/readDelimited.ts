import { finished, pipeline } from 'node:stream/promises';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseSync } from 'csv-parse/sync';
import { tooManyRows } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { headerScore } from '../mapping/table/headerMeaning';
import { maxRowsInFile, unusable, withinColumnLimit } from './workbook';

const delimiters = [',', ';', '\t', '|'];
const chunkBytes = 256 * 1024;
const emptyRow: string[] = [];

const dialect: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
};

/** The delimiter that yields the most known headers, or else the most rows of equal width. */
function detectDelimiter(text: string): string {
  const sample = text.slice(0, 64 * 1024);
  const rated = delimiters.map((delimiter) => {
    const rows: string[][] = parseSync(sample, {
      ...dialect,
      delimiter,
      to: 50,
      skip_records_with_error: true,
    });
    const width = Math.max(0, ...rows.map((row) => row.length));
    return {
      delimiter,
      headers: Math.max(0, ...rows.map(headerScore)),
      evenness: width > 1 ? rows.filter((row) => row.length === width).length : 0,
      isOneColumn: rows.find((row) => headerScore(row) > 0)?.length === 1,
    };
  });
  // In a list with the one header "Name", the comma of "Lee, Ada" divides nothing.
  if (rated.every(({ isOneColumn, headers }) => isOneColumn && headers === rated[0]?.headers))
    return '\t';
  return (
    rated.sort((a, b) => b.headers - a.headers || b.evenness - a.evenness)[0]?.delimiter ?? ','
  );
}

export async function readDelimited(
  text: string,
  onProgress: (done: number) => void,
): Promise<{ rows: string[][]; delimiter: string }> {
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const delimiter = hinted ?? detectDelimiter(body);
  const bytes = Buffer.from(body);

  async function* chunks(): AsyncGenerator<Buffer> {
    for (let start = 0; start < bytes.length; start += chunkBytes) {
      onProgress(start / bytes.length);
      await yieldToEventLoop();
      yield bytes.subarray(start, start + chunkBytes);
    }
  }

  const rows: string[][] = [];
  let filled = 0;
  // Files typed by hand often have a space before an opening quote. In TSV, trimming would remove
  // empty cells.
  const parser = parse({ ...dialect, delimiter, ltrim: delimiter !== '\t' });
  parser.on('data', (row: string[]) => {
    try {
      const isEmpty = row.every((cell) => !cell);
      rows.push(isEmpty ? emptyRow : withinColumnLimit(row));
      if (!isEmpty && ++filled > maxRowsInFile) throw tooManyRows();
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await pipeline(chunks, parser);
    // The last row is parsed only when the input has ended.
    await finished(parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const key =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'problem.file.unclosedQuote'
        : 'problem.file.misplacedQuote';
    throw unusable(message(key, { row: Number(error.records) + 1 }), error);
  }
  return { rows, delimiter };
}
