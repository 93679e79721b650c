/** Shorter pieces of a longer text, such as the "1" in a link, would match by chance. */
const minPieceLength = 4;
const maxPieces = 24;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function piecesOfLink(link: string): string[] {
  const [, path = '', rest = ''] = /^[^:]+:\/\/[^/?#]*(\/[^?#]*)?([?#].*)?$/s.exec(link) ?? [];
  const values = rest
    .split(/[?&#]/)
    .map((parameter) => parameter.slice(parameter.indexOf('=') + 1));
  return [...values, ...path.split('/').reverse()].map(decoded);
}

/** What comes before each separator, longest first, as in `CODE/signature`. */
function beginningsOf(text: string): string[] {
  return [...text.matchAll(/[/.|:;,~#*$&?\s]/g)]
    .map(({ index }) => text.slice(0, index))
    .slice(0, 6)
    .reverse();
}

/**
 * A scanner can be set to name the kind of code first, as in "]Q1" (ISO/IEC 15424). Some of those are
 * followed by the number of a character set, as in "\000026".
 */
export function withoutAimPrefix(scanned: string): string {
  return scanned.replace(/^\][A-Za-z][\dA-Za-z](\\\d{6})?/, '');
}

/** Where a ticket's code may be in what a scanner has read, the likeliest first. */
export function codeCandidates(scanned: string): string[] {
  const whole = scanned.trim();
  const text = withoutAimPrefix(whole);
  const parts = /^[a-z][\w+.-]*:\/\//i.test(text) ? piecesOfLink(text) : [text];
  const pieces = [...parts, ...parts.flatMap(beginningsOf)].filter(
    (piece) => piece.length >= minPieceLength,
  );
  return [...new Set([whole, text, ...pieces])].filter(Boolean).slice(0, maxPieces);
}
