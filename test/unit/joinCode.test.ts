import { expect, test } from 'vitest';
import { formatJoinCode, parseJoinCode } from '#shared/protocol/joining';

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
