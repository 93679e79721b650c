// A spreadsheet runs a CSV cell that starts with one of these. An apostrophe in front makes it text.
// Text that already has apostrophes there gets one more, so that taking one off is always right.
const formulaStart = String.raw`'*[=+\-@\t\r＝＋－＠]`;
const needsGuard = new RegExp(`^${formulaStart}`);
const guarded = new RegExp(`^'${formulaStart}`);

export function guardFormula(cell: string): string {
  return needsGuard.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return guarded.test(cell) ? cell.slice(1) : cell;
}
