import { expect, test } from 'vitest';
import { instantOfWallTime } from '#shared/time/eventTime';

test('the venue’s clocks skip an hour in spring, and show one twice in autumn', () => {
  expect(instantOfWallTime('2026-03-29T02:30', 'Europe/Berlin')).toBeNull();
  expect(instantOfWallTime('2026-10-25T02:30', 'Europe/Berlin')).toBe('2026-10-25T00:30:00.000Z');
});
