import { expect, test } from 'vitest';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { KeyBurst } from '#shared/scanning/keyBurst';
import { learnProfile, plainScanner, withoutAffixes } from '#shared/scanning/scannerProfile';

const timesOf = (text: string, gap: number) => [...text].map((_, at) => at * gap);

test.each([']Q1', ']C0', ']A4', ']d2', ']L2', ']zC', ']Q2\\000026'])(
  'the code after %s is found',
  (prefix) => {
    expect(codeCandidates(`${prefix}A7`)).toContain('A7');
    expect(codeCandidates(`${prefix}https://t.example/in?code=AY10001`)).toContain('AY10001');
  },
);

test.each([
  ['AY10001', 4, plainScanner],
  [']Q1AY10001', 4, plainScanner],
  ['~]Q1AY10001#', 4, { slowGapMs: null, prefix: '~', suffix: '#' }],
  ['ay10001', 100, { ...plainScanner, slowGapMs: 150 }],
  ['AY10001', 500, undefined],
  ['BO10002', 4, undefined],
])('a scanner that sends %s at %i ms a key has the profile %j', (reading, gap, profile) => {
  expect(learnProfile(reading, 'AY10001', timesOf(reading, gap))).toEqual(profile);
});

test('a scan from another scanner, without the prefix, loses nothing', () => {
  const profile = { slowGapMs: null, prefix: 'ID', suffix: '1' };
  expect(['IDAY100011', 'AY10001'].map((text) => withoutAffixes(text, profile))).toEqual([
    'AY10001',
    'AY10001',
  ]);
});

test.each([
  ['AY10001', '', true],
  ['annalena', '', false],
  ['anna90@example.org', '', false],
  ['~annalena', '~', true],
  ['AY10001', '~', false],
])(
  'at a slow scanner’s pace, %s and Enter, with the prefix "%s", is a scan: %s',
  (text, prefix, isScan) => {
    const [first, ...rest] = [...text].map((key, at) => ({
      key,
      code: '',
      shiftKey: false,
      timeStamp: at * 90,
    }));
    const burst = new KeyBurst(first!, { gapMs: 140, prefix });
    burst.keys.push(...rest);
    expect([burst.isScan(false), burst.isScan(true)]).toEqual([false, isScan]);
  },
);
