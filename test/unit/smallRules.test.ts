import { expect, test } from 'vitest';
import { arrivalBars } from '#renderer/dashboard/arrivalBars';
import { shortName } from '#shared/attendees/shortName';
import { badgeSizes } from '#shared/badges/badgeDesign';
import { gridOf } from '#shared/badges/printDocument';
import { formatJoinCode, parseJoinCode } from '#shared/protocol/joining';
import { describeForLog } from '#shared/protocol/log';
import { FoyerError } from '#shared/protocol/problem';
import { instantOfWallTime } from '#shared/time/eventTime';

test.each([
  ['7Q2M-K9XD', 'an address, a slash'],
  ['127.0.0.1:7410/7Q2M', 'too few or too many'],
  ['127.0.0.1:7410/7Q2M-K9XU', 'never holds "U"'],
  ['/7Q2M-K9XD', 'not an address'],
  ['http://hub.example/7Q2M-K9XD', 'unencrypted'],
])('the join code %s is refused with its reason', (code, words) => {
  expect(() => parseJoinCode(code)).toThrow(words);
});

test.each([
  { url: 'https://127.0.0.1:7410', pin: '0123456789ABCDEF', secret: '10GHJKMN' },
  { url: 'https://hub.example', pin: '0123456789ABCDEF', secret: '10GHJKMN' },
  { url: 'https://hub.example/foyer', pin: null, secret: '10GHJKMN' },
])('a join code for $url is read back, also with I for 1 and O for 0', (code) => {
  expect(parseJoinCode(formatJoinCode(code).replace('10GH', 'lOgh'))).toEqual(code);
});

test('a public name is a first name and an initial', () => {
  const names = {
    'Ana de la Cruz': 'Ana C.',
    Sukarti: 'Sukarti',
    'Lee, Ada': 'Ada L.',
    'Dr. Bo Öz, PhD': 'Bo Ö.',
    王小明: '王…',
  };
  expect(Object.keys(names).map(shortName)).toEqual(Object.values(names));
});

test('the venue’s clocks skip an hour in spring, and show one twice in autumn', () => {
  expect(instantOfWallTime('2026-03-29T02:30', 'Europe/Berlin')).toBeNull();
  expect(instantOfWallTime('2026-10-25T02:30', 'Europe/Berlin')).toBe('2026-10-25T00:30:00.000Z');
});

test('a log line has the kind and place of an error, and nothing of its message', () => {
  const line = describeForLog(
    new FoyerError('conflict', 'Ada Quill', {
      cause: new TypeError('ada@example.org\n    at Ada Quill'),
    }),
  );
  expect(line).toMatch(/conflict TypeError[^]*smallRules/);
  expect(line).not.toMatch(/Quill|ada@/);
});

test('sheets hold as many badges as fit', () => {
  expect([gridOf(badgeSizes.a6, 'A4'), gridOf(badgeSizes['4x3in'], 'Letter')]).toEqual([
    { columns: 2, rows: 2 },
    { columns: 2, rows: 3 },
  ]);
});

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
