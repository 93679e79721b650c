import type { z } from 'zod';
import { eitherOf } from './choose';

// A record from a newer version may have keys that this one does not know. They are kept through every
// load and merge, so that this version can give the record back, or host it, without a loss.

/** The schema, keeping unknown keys at run time. Its type stays exact, so that a misspelt key is an error. */
export const keepingUnknownKeys = <S extends z.ZodObject>(schema: S): S =>
  schema.loose() as unknown as S;

export function unknownKeysIn(schema: z.ZodObject, ...copies: object[]): string[] {
  return [...new Set(copies.flatMap(Object.keys))].filter(
    (key) => !Object.hasOwn(schema.shape, key),
  );
}

/** Extends a merge to unknown keys. Each is merged on its own, so a copy that lacks one never removes it. */
export function mergingUnknownKeys<T extends object>(
  schema: z.ZodObject,
  merge: (a: T, b: T) => T,
): (a: T, b: T) => T {
  return (a, b) => {
    const keys = unknownKeysIn(schema, a, b);
    if (keys.length === 0) return merge(a, b);
    const known = (copy: T): T =>
      Object.fromEntries(Object.entries(copy).filter(([key]) => !keys.includes(key))) as T;
    const merged = keys.map((key) => [key, eitherOf(Reflect.get(a, key), Reflect.get(b, key))]);
    return { ...merge(known(a), known(b)), ...Object.fromEntries(merged) };
  };
}
