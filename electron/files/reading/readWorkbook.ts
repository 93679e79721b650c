import { importLimits, tooManyBytes, type ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { inspectArchive } from './inspectArchive';
import { readDelimited } from './readDelimited';
import { readJsonExport } from './readJsonExport';
import { readText } from './readText';
import { unusable, type Workbook } from './workbook';

/** SheetJS is loaded on demand, because it is large and most files do not need it. */
const readSpreadsheet = async (content: Buffer | string): Promise<Pick<Workbook, 'sheets'>> =>
  (await import('./readSpreadsheet')).readSpreadsheet(content);

function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex;
}

function refuseOtherFormats(bytes: Buffer): void {
  if (bytes.subarray(0, 1024).includes('%PDF-')) {
    throw unusable(message('problem.file.pdf'));
  }
  if (startsWith(bytes, '1f8b')) throw unusable(message('problem.file.compressed'));
  if (!startsWith(bytes, 'd0cf11e0')) return;
  // Excel keeps a workbook with a password in the same container as its old format.
  if (bytes.includes('EncryptedPackage', 0, 'utf16le')) {
    throw unusable(message('problem.file.workbookPassword'));
  }
  if (bytes.includes('WordDocument', 0, 'utf16le'))
    throw unusable(message('problem.file.notWorkbook'));
}

/** Reads a file of any supported format, which is told from its content and never from its name. */
export async function readWorkbook(
  bytes: Buffer,
  choices: Pick<ImportChoices, 'encoding'>,
  onProgress: (done: number) => void,
): Promise<Workbook> {
  if (bytes.length > importLimits.bytes) throw tooManyBytes();
  refuseOtherFormats(bytes);
  if (startsWith(bytes, '504b0304') || startsWith(bytes, 'd0cf11e0')) {
    const format = startsWith(bytes, '504b0304') ? await inspectArchive(bytes) : 'xls';
    return { format, encoding: null, notes: [], ...(await readSpreadsheet(bytes)) };
  }

  const { text, ...decoding } = await readText(bytes, choices.encoding);
  if (!/\S/.test(text)) throw unusable(message('problem.file.empty'));
  if (/^\s*<(\?xml|!doctype|html|table|meta|head|style|div)/i.test(text)) {
    // Many platforms export an HTML table, or Excel's old XML format, as ".xls".
    if (!/<(tr|(ss:)?Row)[\s>]/i.test(text)) throw unusable(message('problem.file.markup'));
    return { format: 'xls', ...decoding, ...(await readSpreadsheet(text.trimStart())) };
  }
  if (/^\s*(\[\s*[{\]]|\{\s*")/.test(text)) {
    return {
      format: 'json',
      ...decoding,
      sheets: [{ name: null, rows: readJsonExport(text) }],
    };
  }
  const { rows, delimiter } = await readDelimited(text, onProgress);
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    ...decoding,
    sheets: [{ name: null, rows }],
  };
}
