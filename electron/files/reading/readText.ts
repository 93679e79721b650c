import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { legacyEncodings } from '#shared/imports/importOptions';
import { message, type Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { decodeText } from '#electron/text/decodeText';
import { unusable, type Workbook } from './workbook';

/** The word around the first match, to quote in a note. */
function firstWordWith(pattern: RegExp, text: string): string | undefined {
  const at = text.search(pattern);
  if (at === -1) return undefined;
  const before = /\p{L}*$/u.exec(text.slice(Math.max(0, at - 30), at))?.[0] ?? '';
  return before + (/^[^\s,;"]*/.exec(text.slice(at, at + 30))?.[0] ?? '');
}

function notesOn(text: string, encoding: string, guessed: boolean): Message[] {
  if (guessed) {
    const script = legacyEncodings[encoding as keyof typeof legacyEncodings];
    const sample = firstWordWith(/[^\0-\x7f]/, text) ?? '';
    return [message('import.note.guessedEncoding', { script, encoding, sample })];
  }
  const sample = firstWordWith(/Ã[\u0080-\u00bf]|\uFFFD/, text);
  return sample ? [message('import.note.garbled', { sample })] : [];
}

/** A file's text, with what the import report says about its encoding. */
export async function readText(
  bytes: Buffer,
  chosen: string | undefined,
): Promise<{ text: string } & Pick<Workbook, 'encoding' | 'notes'>> {
  if (chosen && !iconv.encodingExists(chosen)) {
    const reason = message('problem.file.unknownEncoding', { encoding: String(chosen) });
    throw new FoyerError('invalid', reason, { field: 'encoding' });
  }
  const decoded = await decodeText(bytes, chosen);
  if (!decoded) throw unusable(message('problem.file.unknownFormat'));
  const { text, encoding } = decoded;
  // Importing this file would lose the letters that are not valid UTF-8.
  if (!chosen && encoding === 'utf-8' && !isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
    throw unusable(message('problem.file.mixedEncodings', { line }));
  }
  const guessed = !chosen && encoding in legacyEncodings;
  return { text, encoding: { name: encoding, guessed }, notes: notesOn(text, encoding, guessed) };
}
