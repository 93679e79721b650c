import { expect, test } from 'vitest';
import { instantOfWallTime, zonedTimesIn } from '#shared/time/eventTime';

test('the venue’s clocks skip an hour in spring, and show one twice in autumn', () => {
  expect(instantOfWallTime('2026-03-29T02:30', 'Europe/Berlin')).toBeNull();
  expect(instantOfWallTime('2026-10-25T02:30', 'Europe/Berlin')).toBe('2026-10-25T00:30:00.000Z');
});

test('an export’s times keep their seconds, on both sides of a change of the clocks', () => {
  const instants = ['00:59:07.000', '00:59:59.250', '01:00:00.000', '00:59:00.001'];
  expect(instants.map((time) => `2026-10-25T${time}Z`).map(zonedTimesIn('Europe/Berlin'))).toEqual([
    '2026-10-25T02:59:07+02:00',
    '2026-10-25T02:59:59.250+02:00',
    '2026-10-25T02:00:00+01:00',
    '2026-10-25T02:59:00.001+02:00',
  ]);
});
