import type { Merge } from '../../reading/workbook';
import { headerWords } from '../../vocabulary/headerWords';
import { cleanCell } from '../../vocabulary/plainWords';
import { nameFields } from './column';
import { exactMeaning, headerScore, isOffTopic } from './headerMeaning';
import type { Row } from './table';

const maxHeaderRows = 4;

const textsOf = ({ cells }: Row): string[] =>
  cells.map((cell) => cleanCell(cell).replace(/\s+/g, ' '));

function isNameHeader(text: string): boolean {
  const meaning = exactMeaning(text);
  return meaning !== undefined && nameFields.includes(meaning.field);
}

/** Unlike "Paid" or "Guest", these are never a person's values. */
function isPersonalHeader(text: string): boolean {
  const { field = 'extra', onlyIf } = exactMeaning(text) ?? {};
  return !onlyIf && [...nameFields, 'email'].includes(field);
}

/** A survey's internal ids, or hints such as "(required)". */
const isAnnotation = (texts: string[]): boolean =>
  texts.every((text) => !text || /^[{(].*[})]$/.test(text));

function continuesHeader(headers: string[], texts: string[]): boolean {
  if (texts.some((text) => /@|^\d/.test(text))) return false;
  const underNames = texts.filter((text, at) => text && isNameHeader(headers[at] ?? ''));
  if (texts.some(isPersonalHeader))
    return underNames.length === 0 || underNames.some(isPersonalHeader) || headerScore(texts) > 2;
  if (texts.some((text) => /^(open-ended )?response$/i.test(text))) return true;
  const fillsGap = texts.some((text, at) => text && !headers[at]);
  return fillsGap && underNames.length === 0 && headers.some(isNameHeader);
}

/** Tells a row of column groups from a title, or a line such as "Date: 3 May". */
function groupsColumns(texts: string[], merges: Merge[]): boolean {
  const filled = texts.filter(Boolean);
  return (
    (filled.length > 1 || !texts[0]) &&
    !filled.some((text) => /@|^\d|:$/.test(text)) &&
    (merges.length > 0 || filled.some((text) => headerWords(text).concepts.size > 0))
  );
}

/** One column's header from its group's and its own: "Payment" above "Received?". */
function joined(group: string, own: string, isRepeated: boolean): string {
  if (!group || !own || group === own) return own || group;
  if (/^(open-ended )?response$/i.test(own)) return group;
  const both = `${group} ${own}`;
  if (isRepeated || exactMeaning(both)) return both;
  const words = headerWords(group);
  if (words.concepts.size === 0) return own;
  return exactMeaning(own) && !isOffTopic(words) ? own : both;
}

function stacked(upper: string[], lower: string[], merges: Merge[]): string[] {
  // Two full rows name each column twice, as a survey's ids and its questions do.
  if (lower.every((text, at) => Boolean(text) === Boolean(upper[at])) && headerScore(lower) > 0)
    return lower.map((text, at) =>
      headerWords(text).concepts.size === 0 && exactMeaning(upper[at] ?? '')
        ? (upper[at] ?? '')
        : text,
    );
  let start = 0;
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const own = lower[at] ?? '';
    if (upper[at]) start = at;
    // Text has no merged cells, so there a group reaches as far as the next one.
    const isInGroup =
      start === at ||
      (merges.length > 0
        ? merges.some(({ left, right }) => left === start && at <= right)
        : own && lower[start]);
    const isRepeated = lower.indexOf(own) !== lower.lastIndexOf(own);
    return joined(isInGroup ? (upper[start] ?? '') : '', own, isRepeated);
  });
}

/** The headers that the row at `at` makes with the header rows around it, and the index of the last. */
export function readHeaderRows(
  rows: Row[],
  at: number,
  merges: Merge[],
): { headers: string[]; last: number } {
  const [above, header] = [rows[at - 1], rows[at]];
  if (!header) return { headers: [], last: at };
  const mergesIn = ({ number }: Row): Merge[] => merges.filter(({ top }) => top === number - 1);
  let headers = textsOf(header);
  if (above?.number === header.number - 1 && groupsColumns(textsOf(above), mergesIn(above))) {
    const grouped = stacked(textsOf(above), headers, mergesIn(above));
    if (grouped.some(isNameHeader) || !headers.some(isNameHeader)) headers = grouped;
  }
  let [last, upper] = [at, header];
  for (const row of rows.slice(at + 1, at + maxHeaderRows)) {
    const texts = textsOf(row);
    if (row.number !== upper.number + 1) break;
    if (!isAnnotation(texts)) {
      if (!continuesHeader(headers, texts)) break;
      headers = stacked(headers, texts, mergesIn(upper));
    }
    [last, upper] = [last + 1, row];
  }
  return { headers, last };
}
