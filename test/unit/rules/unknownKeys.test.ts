import { expect, test } from 'vitest';
import { z } from 'zod';
import { keepingUnknownKeys } from '#shared/merge/unknownKeys';

test("a record keeps a newer version's keys as it is read, and its own are still checked", () => {
  const schema = keepingUnknownKeys(z.object({ name: z.string() }));
  expect(schema.parse({ name: 'Ada', pronouns: 'she' })).toEqual({ name: 'Ada', pronouns: 'she' });
  expect(schema.safeParse({ name: 7 }).success).toBe(false);
});
