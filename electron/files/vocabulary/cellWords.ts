import { plainWords } from './plainWords';
import { wordsOf } from './vocabulary';

const cells = wordsOf('cells');
export const wordsFor = (wanted: string): string[] =>
  cells.flatMap(([word, meaning]) => (meaning === wanted ? word : []));

/** Keeps a symbol such as ○, which `plainWords` would reduce to nothing. */
const plainOrSign = (text: string): string => plainWords(text) || text;

const yes = new Set(wordsFor('yes').map(plainOrSign));
const no = new Set(wordsFor('no').map(plainOrSign));
const totals = new Set(wordsFor('totals').map(plainWords));
const footers = wordsFor('footers').map(plainWords);
const placeholders = new Set(wordsFor('placeholders').map((word) => word.toLowerCase()));
const unnamed = new Set(wordsFor('unnamed').map((word) => word.toLowerCase()));

/** Yes or no in any language, or a count. Undefined for anything else. */
export function parseYesNo(cell: string): boolean | undefined {
  if (/^\d{1,3}([.,]0+)?$/.test(cell)) return parseInt(cell, 10) > 0;
  // MySQL's zero date, which means "never".
  if (cell.startsWith('0000-00-00')) return false;
  const words = plainOrSign(cell);
  if (yes.has(words)) return true;
  return no.has(words) ? false : undefined;
}

/** Whether a cell holds filler for a missing value, such as "n/a". */
export function isPlaceholder(cell: string): boolean {
  return cell.length < 30 && placeholders.has(cell.toLowerCase());
}

/** "TBC" in the place of a name. */
export const standsForName = (cell: string): boolean => unnamed.has(cell.toLowerCase());

/** "TOTALS", "Summe:", "Total: 12 attendees". */
export function isTotalsLabel(cell: string): boolean {
  return cell.length < 60 && totals.has(plainWords(cell.replace(/[:(\d].*/, '')));
}

export function isFooter(cell: string): boolean {
  const words = `${plainWords(cell)} `;
  return cell.startsWith('#') || footers.some((start) => words.startsWith(`${start} `));
}
