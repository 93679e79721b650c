/** What one `^GF` command may hold. */
const maxFieldBytes = 99_999;

export const dotsIn = (millimetres: number, dpi: number): number =>
  Math.round((millimetres * dpi) / 25.4);

/**
 * A ZPL label that is a single bitmap, so that a name cannot inject commands and every script prints.
 * `dots` has rows of whole bytes, with 1 for black.
 */
export function zplLabelOf(dots: Uint8Array, width: number, height: number): string {
  const rowBytes = Math.ceil(width / 8);
  const rowsPerField = Math.floor(maxFieldBytes / rowBytes);
  const fields = [];
  for (let top = 0; top < height; top += rowsPerField) {
    const band = Buffer.from(dots.subarray(top * rowBytes, (top + rowsPerField) * rowBytes));
    const hex = band.toString('hex').toUpperCase();
    fields.push(`^FO0,${top}^GFA,${band.length},${band.length},${rowBytes},${hex}^FS`);
  }
  // The printer remembers the last job's origin, mirroring and direction, so each is set.
  return `^XA^PW${width}^LL${height}^LH0,0^LRN^PMN^PON\n${fields.join('\n')}\n^PQ1^XZ\n`;
}
