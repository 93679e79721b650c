import type { Merge } from '../../reading/workbook';
import { exactMeaning } from './headerMeaning';
import type { Table } from './table';

/** Gives each row the value of a cell that is merged over several rows. */
export function fillMergedCells({ headers, rows }: Table, merges: Merge[]): void {
  const tall = merges.filter(({ top, bottom }) => bottom > top);
  if (tall.length === 0) return;
  const indexOf = new Map(rows.map(({ number }, at) => [number - 1, at]));
  for (const { top, bottom, left } of tall) {
    const first = indexOf.get(top) ?? -1;
    const value = rows[first]?.cells[left];
    // A party's number of tickets counts once.
    const field = exactMeaning(headers[left] ?? '')?.field;
    if (!value || field === 'quantity' || field === 'guests') continue;
    for (let at = first + 1; ; at++) {
      const row = rows[at];
      if (!row || row.number - 1 > bottom || row.cells[left]) break;
      while (row.cells.length < left) row.cells.push('');
      row.cells[left] = value;
      (row.mergedColumns ??= []).push(left);
    }
  }
}
