/** Created on first use, since a segmenter takes about a frame to construct. */
let graphemes: Intl.Segmenter | undefined;

/** The words of a name, the first name first, without a title or a suffix. */
export function wordsOfName(name: string): string[] {
  // In "Lee, Ada", the family name comes first.
  const [before = '', after] = name.split(',');
  const isSuffix = after !== undefined && /^(jr|sr|phd|md|i{2,3})?\.?$/i.test(after.trim());
  const ordered = after === undefined || isSuffix ? before : `${after} ${before}`;
  const words = ordered.trim().split(/\s+/);
  return words.length > 1 && /^(dr|prof|mr|mrs|ms|mx)\.?$/i.test(words[0] ?? '')
    ? words.slice(1)
    : words;
}

/** A first name and an initial, for screens that anyone can read. */
export function shortName(name: string): string {
  const [first = '', ...rest] = wordsOfName(name);
  const initialOf = (word: string): string =>
    (graphemes ??= new Intl.Segmenter()).segment(word).containing(0)?.segment ?? '';

  const last = rest.at(-1);
  if (last) return `${first} ${initialOf(last).toUpperCase()}.`;
  // Chinese, Japanese and Korean names have no spaces, so the one word is the whole name.
  return /^[\p{sc=Han}\p{sc=Hangul}]./u.test(first) ? `${initialOf(first)}…` : first;
}
