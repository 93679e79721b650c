/** Lower case, without accents or punctuation, with single spaces: the form of the vocabulary. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/nº|n°/g, 'n ')
    .replace(/[^\p{L}\p{N}✓✔☑✗✘☐]+/gu, ' ')
    .trim();
}

/** Without the blanks and invisible marks that copying and pasting leaves around and inside text. */
export function cleanCell(cell: string | undefined): string {
  if (!cell) return '';
  // eslint-disable-next-line no-control-regex -- these are the characters to be taken out
  return cell.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\u200b\u2060\ufeff]|\p{Surrogate}/gu, '').trim();
}
