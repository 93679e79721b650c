import type { Merge } from '../../reading/workbook';
import { isFooter, isPlaceholder, isTotalsLabel } from '../../vocabulary/cellWords';
import { headingMeaning, headingStops, mentions, splitRemark } from '../../vocabulary/phrases';
import { cleanCell, plainWords } from '../../vocabulary/plainWords';
import { nameFields, statusFields } from './column';
import { exactMeaning } from './headerMeaning';
import { repeatsHeader, type Row, type Table } from './table';

/** Joins a heading to the one that it stands directly under. */
export const subheadingMark = ' › ';

const isCapitals = (text: string): boolean =>
  /\p{Lu}{2}/u.test(text) && text === text.toUpperCase();
const isDecorated = (text: string): boolean => /^[-=*_~—–[]|[:：]$|\(\d+\)$/.test(text);

/** "Off the list" is no name, where the others have their capitals. */
const isPhrase = (text: string): boolean => /^\p{Lu}.* \p{Ll}+$/u.test(text);

/** The only text in a row. A count may stand beside a heading that stops tickets. */
function loneText({ cells }: Row): string | undefined {
  const filled = [];
  for (const cell of cells) if (cell.trim() && filled.push(cell) > 2) return undefined;
  const [text = '', count] = filled.map(cleanCell);
  if (count && !(/^\d{1,4}$/.test(count) && headingStops(text))) return undefined;
  const isOther =
    text.includes('@') || isPlaceholder(text) || isTotalsLabel(text) || isFooter(text);
  return /\p{L}/u.test(text) && !isOther ? text : undefined;
}

/** Tells the headings from the people of whom only a name is known. */
function headingsAmong(
  { headers, rows }: Table,
  merges: Merge[],
  harmless: Set<string>,
): Map<Row, string> {
  const wide = new Set(merges.flatMap(({ top, left, right }) => (right > left ? top + 1 : [])));
  const fields = headers.map((header) => exactMeaning(header)?.field);
  const headings = new Map<Row, string>();
  const nameIndex = fields.findIndex((field) => field && nameFields.includes(field));
  const lone = rows.flatMap((row, at) => {
    const text = loneText(row);
    const name = row.cells[nameIndex]?.trim() ?? '';
    // Numbers and formulas are often filled down through a heading's row.
    if (!text && fields[nameIndex] === 'name' && /^\p{L}{6,}$/u.test(name) && headingStops(name))
      headings.set(row, name);
    return text ? { row, at, text } : [];
  });
  const loneRowsAreRare = lone.length * 2 <= rows.length;
  const inCapitals = [];
  for (const { row, at, text } of lone) {
    const index = row.cells.findIndex((cell) => cell.trim());
    const [field, next] = [fields[index], rows[at + 1]];
    if (field === 'ticketCode' && /^[^\s\d]*\d\S*$/.test(text)) continue;
    // Among bare names, "Ada Quill (cancelled)" is about her alone. "Speakers (cancelled)" is a heading.
    const { name = '' } = splitRemark(text) ?? {};
    if (!loneRowsAreRare && name.includes(' ') && !headingMeaning(name)) continue;
    const meaning = headingMeaning(text);
    // A lone word in a column further right is a stray note.
    const isAtLeft =
      index <=
      Math.max(
        0,
        fields.findIndex((each) => each && nameFields.includes(each)),
      );
    const isStray = !headingStops(text) || statusFields.includes(field ?? 'extra');
    if (!isAtLeft && !wide.has(row.number) && isStray) continue;
    if (meaning && (text.length > 1 || (loneRowsAreRare && index === nameIndex)))
      headings.set(row, text);
    if (meaning || !next) continue;

    const below = cleanCell(next.cells[index]);
    const isSetApart = wide.has(row.number) || isDecorated(text) || repeatsHeader(next, headers);
    if (isSetApart || (isPhrase(text) && !isPhrase(below))) headings.set(row, text);
    else if (!loneRowsAreRare) continue;
    else if (isCapitals(text) && !isCapitals(below)) inCapitals.push({ row, text });
    else {
      const followsGap = row.number > (rows[at - 1]?.number ?? Infinity) + 1;
      const isNamePart = field === 'firstName' || field === 'lastName';
      const isOneWord = !text.includes(' ') && (below.includes(' ') || isNamePart);
      // These may as well be people, and stay so if the answer is that they stop nobody.
      const mayBeHeading =
        mentions(text, 'doubts') || ((followsGap || isOneWord) && !loneText(next));
      if (mayBeHeading && !harmless.has(plainWords(text))) headings.set(row, text);
    }
  }
  // "ADA QUILL" is a person, unless the list writes its headings so.
  const hasCapitals = [...headings.values()].some(isCapitals) || inCapitals.length > 1;
  for (const { row, text } of inCapitals)
    if (hasCapitals || !text.includes(' ')) headings.set(row, text);
  return headings;
}

/**
 * Takes the headings out of the rows, and tells each row its own. `harmless` are the words that the
 * user has called valid, and `title` is the row above the header.
 */
export function withSections(
  table: Table,
  merges: Merge[],
  harmless: Set<string>,
  title?: Row,
): Table {
  const headings = headingsAmong(table, merges, harmless);
  if (headings.size === 0) return table;
  const first = title && loneText(title);
  let section = first && headingStops(first) ? first : undefined;
  let parent: string | undefined;
  let followsHeading = false;
  const rows = table.rows.flatMap((row) => {
    const text = headings.get(row);
    if (text) {
      // "Speakers" right under "Cancelled" may be a part of it, and so may the headings after that.
      if (followsHeading && section && headingStops(section)) parent ??= section;
      if (headingStops(text)) parent = undefined;
      section = parent ? parent + subheadingMark + text : text;
    }
    followsHeading = Boolean(text);
    return text ? [] : { ...row, section };
  });
  return { ...table, rows, headings: [...headings.keys()] };
}
