// The parts from which every merge is built. Each gives the same result in any order, in any grouping
// and any number of times.

/** Equal for equal values, whatever the order of their keys. */
export function canonicalJson(value: unknown): string {
  const sorted = (_key: string, part: unknown): unknown =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted);
}

export function union<T extends string | number>(a: T[], b: T[]): T[] {
  return [...new Set([...a, ...b])].sort();
}

/** Deep equality. Most ties are between equal values, and this is quicker than comparing their JSON. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** The one of higher rank. A tie goes by the values themselves, so that every copy decides alike. */
export function higher<T>(a: T, b: T, rankOf: (value: T) => string = () => ''): T {
  const [rankA, rankB] = [rankOf(a), rankOf(b)];
  if (rankA !== rankB) return rankA > rankB ? a : b;
  return isSame(a, b) || canonicalJson([a]) >= canonicalJson([b]) ? a : b;
}

/** Any value beats null, and null beats a missing one. */
export function eitherOf<T>(a: T, b: T): T {
  return higher(a, b, (value) => (value === undefined ? '0' : value === null ? '1' : '2'));
}

export function lowerNumber(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Math.min(a, b);
}
