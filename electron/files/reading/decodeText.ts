import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { legacyEncodings } from '#shared/imports/importOptions';
import { message, type Message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { guessCodePage, type CodePageReading } from './guessCodePage';
import { unusable } from './workbook';

interface DecodedText {
  text: string;
  encoding: { name: string; guessed: boolean };
  notes: Message[];
  otherReadings: CodePageReading[];
}

const byteOrderMarks = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
}

/** In UTF-16, every other byte of Latin text, commas and line ends is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4_000);
  const zerosAt = (side: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 16)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

/** A code page hardly ever looks like UTF-8 by chance, so a file that mostly does is a broken one. */
function refuseBrokenUtf8(bytes: Buffer, isMarked: boolean): void {
  const text = bytes.toString('utf8');
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  // Two bytes of Chinese or Korean do often pass for one letter of UTF-8, of any alphabet.
  const sound = text.match(/[\u00a0-\u017f\u0370-\u06ff\u0800-\ufffc]/g)?.length ?? 0;
  if (!isMarked && sound <= broken * 2) return;
  throw unusable(
    message('problem.file.mixedEncodings', { line: lineAt(text, text.indexOf('\uFFFD')) }),
  );
}

/** The encoding that the user has chosen or the file shows. Undefined where it has to be guessed. */
function statedEncoding(bytes: Buffer, chosen: string | undefined): string | undefined {
  if (chosen) {
    if (iconv.encodingExists(chosen)) return chosen;
    throw new FoyerError(
      'invalid',
      message('problem.file.unknownEncoding', { encoding: String(chosen) }),
      { field: 'encoding' },
    );
  }
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked && marked !== 'utf-8') return marked;
  if (isUtf8(bytes)) return 'utf-8';
  refuseBrokenUtf8(bytes, marked !== undefined);
  return undefined;
}

function notesOn(text: string, { name, guessed }: DecodedText['encoding']): Message[] {
  const wordAround = (pattern: RegExp): string | undefined => {
    const at = text.search(pattern);
    if (at === -1) return undefined;
    const before = /[\p{L}]*$/u.exec(text.slice(Math.max(0, at - 30), at))?.[0] ?? '';
    return before + (/^[^\s,;"]*/.exec(text.slice(at, at + 30))?.[0] ?? '');
  };
  if (guessed) {
    const script = legacyEncodings[name as keyof typeof legacyEncodings];
    return [
      message('import.note.guessedEncoding', {
        script,
        encoding: name,
        sample: wordAround(/[^\0-\x7f]/) ?? '',
      }),
    ];
  }
  const garbled = wordAround(/Ã[\u0080-\u00bf]|\uFFFD/);
  return garbled ? [message('import.note.garbled', { sample: garbled })] : [];
}

export function decodeText(bytes: Buffer, chosenEncoding?: string): DecodedText {
  if (!markedEncoding(bytes) && !unmarkedUtf16(bytes) && !chosenEncoding) {
    const sample = bytes.subarray(0, 4_000);
    if (sample.filter((byte) => byte < 9).length > sample.length / 100 + 1) {
      throw unusable(message('problem.file.unknownFormat'));
    }
  }
  const stated = statedEncoding(bytes, chosenEncoding);
  const readings = stated ? [] : guessCodePage(bytes);
  const encoding = { name: stated ?? readings[0]?.encoding ?? 'windows-1252', guessed: !stated };
  const text = iconv.decode(bytes, encoding.name).replace(/^\uFEFF+/, '');
  return readings.length > 1
    ? { text, encoding, notes: [], otherReadings: readings }
    : { text, encoding, notes: notesOn(text, encoding), otherReadings: [] };
}
