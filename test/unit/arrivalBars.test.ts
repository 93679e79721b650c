import { expect, test } from 'vitest';
import { arrivalBars } from '#renderer/dashboard/arrivalBars';

test('the chart keeps every arrival, in wider bars as the day goes on', () => {
  const slots = [
    ['2026-05-04T08:00:00.000Z', 3],
    ['2026-05-04T08:05:00.000Z', 4],
    ['2026-05-04T17:00:00.000Z', 1],
  ];
  const { minutes, bars } = arrivalBars(slots, Date.parse('2026-05-04T17:02:00Z'))!;
  expect([minutes, bars[0]!.count, bars.at(-1)!.count]).toEqual([15, 7, 1]);
  expect(arrivalBars([], 0)).toBeNull();
});
