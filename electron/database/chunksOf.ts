/** Rows per statement, which keeps the parameters well below both databases' limits. */
export const rowsPerStatement = 500;

export function* chunksOf<T>(items: readonly T[], size = rowsPerStatement): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
