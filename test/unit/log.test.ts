import { expect, test } from 'vitest';
import { describeForLog } from '#shared/protocol/log';
import { failure } from '../support/failure';

test('a log line has the kind and place of an error, and nothing of its message', () => {
  const error = failure('conflict', 'Ada Quill');
  error.cause = new TypeError('ada@example.org\n    at Ada Quill');
  const line = describeForLog(error);
  expect(line).toMatch(/conflict TypeError[^]*log\.test/);
  expect(line).not.toMatch(/Quill|ada@/);
});
