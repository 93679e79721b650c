import iconv from 'iconv-lite';

// What a wrong code page makes of names, and how sure a sign of it each is.

const vowel = '[aeiouyáéíóúýěůäöüåæøàèìòùâêîôûąęőűăāēėīūų]';
const odd = (source: string, weight: number): [RegExp, number] => [
  new RegExp(source, 'giu'),
  weight,
];

const oddities: [RegExp, number][] = [
  [/[\uFFFD\u0080-\u009f\p{Co}]/gu, 5],
  // A symbol that touches a letter, other than those that names do use.
  [
    /(?<=\p{L})[^\0-\x7f\p{L}\p{M}\s’´–—»”®™°·、。・（）：，]|[^\0-\x7f\p{L}\p{M}\s’´–—‘“„«€¡°·、。・（）：，](?=\p{L})(?<!(?<!\p{L})¿(?=\p{Lu}))/gu,
    3,
  ],
  [/(?<=\p{L})(?!(?<=l)·l)[°·´—](?=[a-z])/giu, 2],
  [/(?<=\p{L}{2})°/gu, 2],
  // A lone letter where a price has its sign.
  odd(
    String.raw`(?<!\p{L})(?![a-z年月日時时分秒円元년월일시분원])\p{L}(?= ?\d)|(?<=\d ?)\p{sc=Cyrillic}(?!\p{L})`,
    2,
  ),
  // A word of symbols alone, or one that begins with a mark.
  [/[^\0-\x7f\p{L}\p{M}\s、。・（）：，]{2}|(?<![\p{L}\p{M}])\p{M}/gu, 3],
  // A capital in the middle of a word.
  [
    /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}(?=\p{Ll})|(?![A-Z])\p{Lu}\p{Lu}(?=\p{Ll})/gu,
    2,
  ],
  // Two alphabets in one word.
  odd(String.raw`\p{sc=Latin}(?![\p{sc=Latin}ªº])\p{L}|(?!\p{sc=Latin})\p{L}\p{sc=Latin}`, 3),
  odd(String.raw`\p{sc=Latin}[\u0591-\u05c7\u064b-\u065f]`, 3),
  // Three accented letters in a row.
  odd(String.raw`(?=((?![a-z])\p{sc=Latin}){3}).`, 1),
  // Letters that are rare in names, and common in misreadings.
  [/[ƒµÿŸĺĹŕŔ｡｢｣､･]|[ªº](?=\p{L})|(?<=\p{L}{2})[ªº]/gu, 2],

  // Counted once, since Icelandic has many.
  [/[ðþ]/i, 1],

  // Western and Central European pages have a vowel and a consonant at one place, as in è and č.
  odd(`(?<!${vowel}|ņ|^|\\P{L})[čřňćďšž](?!${vowel})|č(?=[rsv])`, 2),
  odd(`(?<=${vowel})[òæå]|(?<=[aeoáéíóýě])[èø]|[èòæå](?=${vowel})(?!y)|ø(?=[aouáéíóý])|(?<=i)ø`, 2),
  odd(
    `ñ(?!${vowel})|ń(?=${vowel})|ã(?![oes]|\\P{L}|$)|ă(?=[oe])|ő(?=es)|[ìù](?=\\p{L})|(?<!${vowel})ï`,
    2,
  ),
  odd(`(?<=${vowel})ď(?!${vowel}|\\P{L}|$)|(?<=[oa])[űě]|(?<!${vowel})ğ|ę(?=[nmlv]|s\\b)|^[ýě]`, 2),
  odd(`(?<!${vowel})ë(?!\\p{L})`, 1),
  // No alphabet has letters of both these sets.
  odd(String.raw`[ţđňřć]\p{L}*[ëçû]|[ëçû]\p{L}*[ţđňřć]`, 2),
  odd(String.raw`[èøæåàñ]\p{L}*[šžý]|[šžý]\p{L}*[èøæåàñ]|[øæå]\p{L}*[áí]`, 2),
  odd(String.raw`[ğşı]\p{L}*[áéíóúšž]|[áéíóúšž]\p{L}*[ğşı]`, 2),

  // A final form inside a word, or its plain form at the end, in Greek and Hebrew.
  [/[ςךםןףץ]\p{L}|\p{L}[σכמנצ](?![\p{L}'])/gu, 2],
  // Greek marks the stress of each longer word once.
  [/(?<!\p{L})[Α-Ω]?[α-ω]{4,}(?!\p{L})|[ά-ίό-ώ]\p{L}*[ά-ίό-ώ]/gu, 2],
  // No Russian word begins with these, or has no vowel.
  odd(String.raw`(?<!\p{L})[ъыь]|(?<!\p{L})[бвгджзйклмнпрстфхцчшщ]{4}|[аеиоуыэюя][ъыь]`, 2),
];

/** The first bytes of the characters in everyday use. */
const everydayBytes: Record<string, (first: number, second: number) => boolean> = {
  gb18030: (first, second) =>
    second > 0xa0 && (first === 0xa1 || first === 0xa3 || (first >= 0xb0 && first <= 0xd7)),
  big5: (first) => first >= 0xa1 && first <= 0xc6,
  'euc-kr': (first, second) => second > 0xa0 && first >= 0xb0 && first <= 0xc8,
  shift_jis: (first) => first <= 0x83 || (first >= 0x88 && first <= 0x98),
};

function rareCharacters(text: string, encoding: string): number {
  const isEveryday = everydayBytes[encoding];
  if (!isEveryday) return 0;
  return (text.match(/[^\0-\x7f]/gu) ?? []).filter((character) => {
    const [first = 0, second = 0] = iconv.encode(character, encoding);
    return !isEveryday(first, second);
  }).length;
}

/** How unlike a list of names a text is, which was decoded from `encoding`. */
export function oddness(text: string, encoding = ''): number {
  return oddities.reduce(
    (sum, [sign, weight]) => sum + weight * (text.match(sign)?.length ?? 0),
    rareCharacters(text, encoding),
  );
}
