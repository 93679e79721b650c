/** The part of a `Map`, or of an LRU cache, that memoizing needs. */
export interface Cache {
  get(key: string): { value: unknown } | undefined;
  set(key: string, entry: { value: unknown }): unknown;
  delete(key: string): unknown;
}

/**
 * Memoizes a function by the JSON of its arguments, in a private cache or in one that is shared. A
 * promise is kept from the start, so equal calls in flight share it, and is dropped if it rejects.
 */
export function returnValueCache<Arguments extends unknown[], Result>(
  compute: (...args: Arguments) => Result,
  cache: Cache = new Map(),
): ((...args: Arguments) => Result) & { forget(...args: Arguments): void } {
  const memoized = (...args: Arguments): Result => {
    const key = JSON.stringify(args);
    const known = cache.get(key);
    if (known) return known.value as Result;

    const entry = { value: compute(...args) };
    cache.set(key, entry);
    if (entry.value instanceof Promise)
      entry.value.catch(() => cache.get(key) === entry && cache.delete(key));
    return entry.value;
  };
  return Object.assign(memoized, {
    forget: (...args: Arguments) => void cache.delete(JSON.stringify(args)),
  });
}
