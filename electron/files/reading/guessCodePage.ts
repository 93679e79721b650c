import iconv from 'iconv-lite';
import { legacyEncodings } from '#shared/imports/importOptions';
import type { ImportQuestion } from '#shared/imports/importReport';
import { headerWords } from '../vocabulary/headerWords';
import { statusIn } from '../vocabulary/statusWords';
import { oddness } from './oddness';

export type CodePageReading = (ImportQuestion & { kind: 'encoding' })['candidates'][number];

const maxCells = 500;
const samplesShown = 3;
const maxReadings = 5;
/** A reading has to be this much odder than the best to be ruled out. */
const margin = 2;
/** Few files are in these, so they count only where the others make something odd. */
const rarePages = ['macintosh', 'cp850', 'windows-1257'];

/** A header or a status that makes sense is worth more than any name. */
function isKnownWord(cell: string): boolean {
  const { concepts, unknown } = headerWords(cell);
  // A wrong page may turn a word's letters into symbols, which the vocabulary does not see.
  const isWhole = /^[\0-\x7f\p{L}]+$/u.test(cell) && /[^\0-\x7f]/.test(cell) && cell.length > 1;
  return (
    isWhole &&
    oddness(cell) === 0 &&
    ((concepts.size > 0 && unknown === 0) || statusIn(cell) !== undefined)
  );
}

/**
 * The code pages under which a file's text makes the fewest impossible words, the best first. There
 * are several where the text is too short to tell. Statistics of prose do not help with lists of names.
 */
export function guessCodePage(bytes: Buffer): CodePageReading[] {
  const telling = bytes
    .toString('latin1', 0, 4 * 1024 * 1024)
    .split(/[\r\n,;\t"]/)
    .filter((cell) => /[\x80-\xff]/.test(cell));
  const cells = [...new Set(telling)].slice(0, maxCells).map((cell) => cell.slice(0, 200));
  const sample = Buffer.from(cells.join('\n'), 'latin1');

  const byText = new Map<string, { encoding: string; lines: string[]; odd: number }>();
  for (const encoding of Object.keys(legacyEncodings)) {
    const text = iconv.decode(sample, encoding);
    if (byText.has(text)) continue;
    const lines = text.split('\n');
    const odd =
      oddness(text, encoding) +
      (rarePages.includes(encoding) ? margin : 0) -
      2 * margin * lines.filter(isKnownWord).length;
    byText.set(text, { encoding, lines, odd });
  }
  const least = Math.min(...[...byText.values()].map(({ odd }) => odd));
  const likely = [...byText.values()]
    .filter(({ odd }) => odd < least + margin)
    .sort((a, b) => a.odd - b.odd)
    .slice(0, maxReadings);
  const differs = (at: number): boolean => new Set(likely.map(({ lines }) => lines[at])).size > 1;
  return likely.map(({ encoding, lines }) => ({
    encoding,
    samples: lines
      .filter((_, at) => differs(at))
      .slice(0, samplesShown)
      .map((line) => line.slice(0, 40)),
  }));
}
