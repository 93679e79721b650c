// A spreadsheet runs a CSV cell that starts with one of these characters as a formula, unless an
// apostrophe comes first. Text that already has such apostrophes gets one more, so that an import can
// always remove exactly one.
const formulaStart = String.raw`'*[=+\-@\t\r＝＋－＠]`;
const needsGuard = new RegExp(`^${formulaStart}`);
const guarded = new RegExp(`^'${formulaStart}`);

export function guardFormula(cell: string): string {
  return needsGuard.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return guarded.test(cell) ? cell.slice(1) : cell;
}
