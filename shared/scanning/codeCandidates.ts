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
  const parts = /^[a-z][\w+.-]*:\/\//i.test(text) ? piecesOfLink(text) : [text];
  const pieces = [...parts, ...parts.flatMap(prefixesOf)].filter(
    (piece) => piece.length >= minPieceLength,
  );
  return [...new Set([whole, text, ...pieces])].filter(Boolean).slice(0, maxPieces);
}
