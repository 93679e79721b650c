/** Shorter pieces of a longer text, such as the "1" in a link, would match by chance. */
const minPieceLength = 4;
const maxPieces = 24;

/** Whether a text could fit a ticket by chance, as a row number, a year or a short word does. */
export function isGuessable(text: string): boolean {
  return text.length < (/^(\d+|\p{L}+)$/u.test(text) ? 8 : 6);
}

const isLink = (text: string): boolean => /^[a-z][\w+.-]*:\/\//i.test(text);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A short value counts only at the link's end, and only if nothing there looks more like a code. */
function valuesOfLink(link: string): string[] {
  const [, path = '', rest = ''] = /^[^:]+:\/\/[^/?#]*(\/[^?#]*)?([?#].*)?$/s.exec(link) ?? [];
  const [last = '', ...folders] = path.split('/').filter(Boolean).reverse().map(decoded);
  const end = rest
    .split(/[?&#]/)
    .map((parameter) => decoded(parameter.slice(parameter.indexOf('=') + 1)))
    .concat(last);
  const hasCode = end.some((value) => /\d/.test(value) && !isGuessable(value));
  return [...end, ...folders].filter(
    (value) => !isGuessable(value) || (!hasCode && end.includes(value)),
  );
}

/** The values at any depth of a JSON object or array, or undefined for other text. */
function valuesOfJson(text: string): string[] | undefined {
  if (!/^[[{]/.test(text)) return undefined;
  const values: string[] = [];
  try {
    JSON.parse(text, (_key, value: unknown) => {
      if (typeof value === 'string' || typeof value === 'number') values.push(String(value));
      return value;
    });
  } catch {
    return undefined;
  }
  return values.flatMap((value) => (isLink(value) ? [value, ...valuesOfLink(value)] : value));
}

/** What comes before each separator, longest first, as in `CODE/signature`. */
function prefixesOf(text: string): string[] {
  return [...text.matchAll(/[/.|:;,~#*$&?\s]/g)]
    .map(({ index }) => text.slice(0, index))
    .slice(0, 6)
    .reverse();
}

/**
 * Removes the AIM symbology identifier that a scanner may send first, such as "]Q1" (ISO/IEC 15424), and any
 * character set number after it, such as "\000026".
 */
export function withoutAimPrefix(scanned: string): string {
  return scanned.replace(/^\][A-Za-z][\dA-Za-z](\\\d{6})?/, '');
}

/** The parts of a scanned text that may be a ticket code, the likeliest first. */
export function codeCandidates(scanned: string): string[] {
  const whole = scanned.trim();
  const text = withoutAimPrefix(whole);
  const json = valuesOfJson(text);
  const parts = json ?? (isLink(text) ? valuesOfLink(text) : [text]);
  const pieces = [...parts, ...parts.flatMap(prefixesOf)].filter((piece) =>
    json ? !isGuessable(piece) : piece.length >= minPieceLength,
  );
  return [...new Set([whole, text, ...pieces])].filter(Boolean).slice(0, maxPieces);
}
