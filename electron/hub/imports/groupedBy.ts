export type Key = string | null | undefined;

/** The items under each of their keys. An empty key is none. */
export function groupedBy<T>(items: Iterable<T>, keysOf: (item: T) => Key[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = key ? groups.get(key) : undefined;
      if (group && group.at(-1) !== item) group.push(item);
      else if (key && !group) groups.set(key, [item]);
    }
  }
  return groups;
}
