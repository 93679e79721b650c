import { importLimits, tooManyBytes, type ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { decodeText } from './decodeText';
import { readDelimited } from './readDelimited';
import { readJsonExport } from './readJsonExport';
import { readXlsx } from './readXlsx';
import { unusable, type Workbook } from './table';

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
  throw unusable(message('problem.file.oldExcel'));
}

/** Reads a file of any supported format, which is told from its content and never from its name. */
export async function readWorkbook(
  bytes: Buffer,
  choices: Pick<ImportChoices, 'encoding'>,
  onProgress: (done: number) => void,
): Promise<Workbook> {
  if (bytes.length > importLimits.bytes) throw tooManyBytes();
  refuseOtherFormats(bytes);
  if (startsWith(bytes, '504b0304')) {
    return { format: 'xlsx', encoding: null, notes: [], sheets: await readXlsx(bytes) };
  }

  const { text, encoding, notes } = decodeText(bytes, choices.encoding);
  if (!/\S/.test(text)) throw unusable(message('problem.file.empty'));
  if (/^\s*<(\?xml|!doctype|html|table|meta|head)/i.test(text)) {
    throw unusable(message('problem.file.markup'));
  }
  if (/^\s*(\[\s*[{\]]|\{\s*")/.test(text)) {
    return {
      format: 'json',
      encoding,
      notes,
      sheets: [{ name: null, rows: readJsonExport(text) }],
    };
  }
  const { rows, delimiter } = await readDelimited(text, onProgress);
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    encoding,
    notes,
    sheets: [{ name: null, rows }],
  };
}
