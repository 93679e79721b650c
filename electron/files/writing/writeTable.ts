import { stringify } from 'csv-stringify/sync';
import { guardFormula } from './formulaGuard';

/** With a byte-order mark and CRLF, which is how Excel knows to read it as UTF-8. */
export function writeCsv(rows: string[][], delimiter = ','): Buffer {
  const guardedRows = rows.map((row) => row.map(guardFormula));
  // Quotes cells with any locale's delimiter, or a spreadsheet could split one and run the rest as a
  // formula.
  return Buffer.from(
    stringify(guardedRows, {
      bom: true,
      delimiter,
      record_delimiter: 'windows',
      quoted_match: /[\r\n,;\t]/,
    }),
  );
}

/** Text is stored as text, so nothing runs as a formula, and long codes keep their digits. */
export async function writeXlsx(rows: (string | number)[][], sheet: string): Promise<Buffer> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const [header = [], ...body] = rows;
  const widthOf = (column: number): number =>
    Math.min(
      40,
      2 + Math.max(...rows.slice(0, 200).map((row) => String(row[column] ?? '').length)),
    );
  // In the file format, "_x0041_" means "A" unless its underscore is itself written that way.
  const literal = (text: string): string => text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return writeExcelFile(
    [
      header.map((text) => ({ value: literal(String(text)), fontWeight: 'bold' as const })),
      ...body.map((row) =>
        row.map((cell) => (typeof cell === 'number' ? cell : literal(cell) || null)),
      ),
    ],
    { sheet, stickyRowsCount: 1, columns: header.map((_, column) => ({ width: widthOf(column) })) },
  ).toBuffer();
}
