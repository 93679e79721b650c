import { statusMeanings, type StatusMeaning } from '#shared/imports/importOptions';
import vocabulary from '../vocabulary/words.json';
import { plainWords } from './plainWords';

const statusWords = new Map(
  statusMeanings.flatMap((meaning) =>
    vocabulary.status[meaning].map((word) => [word, meaning] as const),
  ),
);
const [yes, no, totals, placeholders] = [
  new Set(vocabulary.yes),
  new Set(vocabulary.no),
  new Set(vocabulary.totals),
  new Set(vocabulary.placeholders),
];

/** Yes or no in any language, or a count. Undefined for anything else. */
export function answerIn(cell: string): boolean | undefined {
  if (/^\d{1,3}([.,]0+)?$/.test(cell)) return parseInt(cell, 10) > 0;
  const words = plainWords(cell);
  if (yes.has(words)) return true;
  return no.has(words) ? false : undefined;
}

/** Whole values only, since "Not attending" holds "attending". A remark in brackets may follow. */
export function statusIn(cell: string): StatusMeaning | undefined {
  return statusWords.get(plainWords(cell)) ?? statusWords.get(plainWords(cell.replace(/\(.*/, '')));
}

/** Text that a platform or a person puts where there is nothing to say. */
export function isPlaceholder(cell: string): boolean {
  return cell.length < 30 && placeholders.has(cell.toLowerCase());
}

/** "TOTALS", "Summe:", "Total: 12 attendees". */
export function isTotalsLabel(cell: string): boolean {
  return cell.length < 60 && totals.has(plainWords(cell.replace(/[:(\d].*/, '')));
}

export function isFooter(cell: string): boolean {
  const words = `${plainWords(cell)} `;
  return cell.startsWith('#') || vocabulary.footers.some((start) => words.startsWith(`${start} `));
}
