import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { legacyEncodings } from '#shared/imports/importOptions';

/** What a wrong code page makes of names, and how sure a sign of it each is. */
const oddities: [RegExp, number][] = [
  [/[\uFFFD\u0080-\u009f\p{Co}]/gu, 5],
  // A symbol that touches a letter, other than those that names and prices do use.
  [
    /(?<=\p{L})[^\0-\x7f\p{L}\p{M}\s’´–—»”®™·、。・（）]|[^\0-\x7f\p{L}\p{M}\s’´–—‘“„«€£¿¡°·、。・（）](?=\p{L})/gu,
    3,
  ],
  // A capital in the middle of a word.
  [/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}(?=\p{Ll})/gu, 2],
  // Two scripts in one word.
  [/[a-z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-z]/giu, 3],
  // Three accented letters in a row.
  [/(?=((?![a-z])\p{sc=Latin}){3})./giu, 1],
  // Letters that are rare in names, and common in misreadings.
  [/[ƒªºµðþÐÞÿŸ\uff61-\uff9f]/gu, 1],
];

function oddness(text: string): number {
  return oddities.reduce(
    (sum, [sign, weight]) => sum + weight * (text.match(sign)?.length ?? 0),
    0,
  );
}

const families: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/**
 * chardet knows the statistics of prose, and lists of names are too short and too odd for it alone.
 * So the code page that makes the fewest impossible words wins, and chardet only settles a tie.
 */
export function guessCodePage(bytes: Buffer): string {
  const telling =
    bytes.toString('latin1').match(/[^\r\n,;\t]{0,40}[\x80-\xff][^\r\n,;\t]{0,80}/g) ?? [];
  const sample = Buffer.from(telling.slice(0, 2_000).join('\n'), 'latin1');
  const scores = Object.keys(legacyEncodings).map((name) => ({
    name,
    odd: oddness(iconv.decode(sample, name)),
  }));
  const least = Math.min(...scores.map(({ odd }) => odd));
  const best = scores.filter(({ odd }) => odd === least).map(({ name }) => name);
  if (best.includes('windows-1252')) return 'windows-1252';

  const likely = analyse(sample).map(
    ({ name }) => families[name.toLowerCase()] ?? name.toLowerCase(),
  );
  return likely.find((name) => best.includes(name)) ?? best[0] ?? 'windows-1252';
}
