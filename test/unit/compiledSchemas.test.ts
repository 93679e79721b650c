import { expect, test } from 'vitest';
import { z } from 'zod';
import { messageSchema } from '#shared/messages/message';
import { recordSchemas } from '#shared/protocol/records';

// Where Zod cannot compile a schema, it silently uses a parser that is several times slower.
test.each(Object.entries(recordSchemas))('the schema of each %s can be compiled', (_kind, schema) =>
  expect(() => z.compile(schema, { strict: true })).not.toThrow(),
);

test('a message within a message is checked too', () => {
  const around = (inner: unknown) => ({ key: 'a', params: { b: { key: 'c', params: { inner } } } });
  const isValid = (inner: unknown) => messageSchema.safeParse(around(inner)).success;
  expect(['text', [1, { key: 'd' }], { key: 1 }, [null]].map(isValid)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
