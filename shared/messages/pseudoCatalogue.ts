const accented: Record<string, string> = {
  a: 'å',
  e: 'é',
  i: 'î',
  o: 'ö',
  u: 'û',
  A: 'Å',
  E: 'É',
  O: 'Ö',
};

/** Every vowel gets an accent and is doubled, which makes the words about a third longer. */
function stretched(source: string): string {
  let depth = 0;
  return source.replace(/[{}a-z]/gi, (character) => {
    if (character === '{') depth++;
    if (character === '}') depth--;
    // Text at an odd depth of braces is ICU syntax, which must stay as it is.
    return (depth % 2 === 0 && accented[character]?.repeat(2)) || character;
  });
}

export const pseudoCatalogue = (catalogue: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(catalogue).map(([key, source]) => [key, stretched(source)]));
