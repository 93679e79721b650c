// A form writes several ticked answers into one cell, with nothing to tell them from a sentence that has
// a comma. Each cell is judged on its own, so that a verdict needs nobody else's record.

/** Separators that seldom stand in a value. Where a cell has any, its commas belong to the values. */
const plainSeparator = /[\n;|；؛]/;
const comma = /[,，、،]/;

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

/** What follows a comma within one name or date: "Acme, Inc.", "Ada Quill, PhD", "May 4, 2026". */
const ending = new RegExp(
  `^${anyOf(String.raw`inc ltd llc llp plc corp co gmbh ag s\.?a s\.?l ltda jr sr ph\.?d m\.?d esq`)}\\.?$`,
  'i',
);
const isEndOfDate = (before: string, part: string): boolean =>
  /\p{L}.*\d/u.test(before) && /^(19|20)\d\d\b/.test(part);

/** "No, I can't make it" is one answer. */
const answer = new RegExp(
  `^${anyOf('yes no maybe sorry ja nein oui non sí si sim não はい いいえ 是 是的 不 否 نعم لا')}$`,
  'i',
);

/** In lower case, these carry a sentence on. A title in a list would begin with a capital. */
const continuation = new RegExp(
  `^${anyOf(`I but and or so because if which though please thanks aber und oder weil bitte danke ich mais
    et ou merci je pero y porque gracias por mas e obrigado obrigada`)}(?:$|[\\s'’])`,
);

/** Splits outside brackets and quotation marks, and never inside a number such as "1,500". */
function partsOf(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ('([（“'.includes(character)) depth++;
    else if (')]）”'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character === '"') isQuoted = !isQuoted && text.includes('"', at + 1);
    else if (separator.test(character) && (character === '\n' || (depth === 0 && !isQuoted))) {
      if (/^\d,\d/.test(text.slice(Math.max(0, at - 1), at + 2))) continue;
      parts.push(text.slice(start, at));
      [start, depth, isQuoted] = [at + 1, 0, false];
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

function betweenCommas(text: string): string[] {
  const values: string[] = [];
  for (const part of partsOf(text, comma)) {
    const before = values.at(-1);
    if (before && (ending.test(part) || isEndOfDate(before, part)))
      values[values.length - 1] = `${before}, ${part}`;
    else values.push(part);
  }
  const isSentence =
    answer.test(values[0] ?? '') ||
    values.slice(1).some((value) => continuation.test(value)) ||
    /\p{Ll}{4}\.$|。$/u.test(text);
  return isSentence ? [text] : values;
}

/** The values in an imported cell: "Polars, Rust" has two, and "Acme, Inc." has one. */
export function splitCell(cell: string): string[] {
  const text = cell.trim();
  if (!plainSeparator.test(text) && !comma.test(text)) return text ? [text] : [];
  const parts = partsOf(text, plainSeparator);
  const values = parts.length > 1 ? parts : betweenCommas(parts[0] ?? '');
  return values.map((value) => value.replace(/^"([^"]+)"$/, '$1'));
}

/** A cell that `splitCell` reads as these values. */
export function joinCell(values: string[]): string {
  const plain = values.join(', ');
  if (splitCell(plain).join('\n') === values.join('\n')) return plain;
  return values
    .map((value) => (comma.test(value) || plainSeparator.test(value) ? `"${value}"` : value))
    .join('; ');
}
