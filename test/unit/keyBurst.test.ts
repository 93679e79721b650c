import { expect, test } from 'vitest';
import { readingsOf, KeyBurst } from '#shared/scanning/keyBurst';

function burstOf(keys: [key: string, code: string, shiftKey?: boolean][], gap = 5) {
  const [first, ...rest] = keys.map(([key, code, shiftKey = false], at) => ({
    key,
    code,
    shiftKey,
    timeStamp: at * gap,
  }));
  const burst = new KeyBurst(first!);
  burst.keys.push(...rest);
  return burst;
}
const letters = (count: number, gap: number) => burstOf(Array(count).fill(['a', 'KeyA']), gap);

test('neither a fast typist nor a roll of a few keys is a scan', () => {
  expect(letters(1, 0).continuesAt(60)).toBe(false);
  expect([
    letters(12, 40).isScan(true),
    letters(3, 5).isScan(true),
    letters(5, 5).isScan(false),
  ]).toEqual([false, false, false]);
});

test('a short code needs its terminator, and a long one does not', () => {
  expect([letters(4, 25).isScan(true), letters(6, 25).isScan(false)]).toEqual([true, true]);
});

test('a scan is also read as the US layout means it, dead keys included', () => {
  const onGerman = burstOf([
    ['Z', 'KeyY', true],
    ['ß', 'Minus'],
    ['Dead', 'Equal'],
    ['-', 'Slash'],
    ['"', 'Digit2', true],
    ['7', 'Numpad7'],
  ]);
  expect(readingsOf(onGerman.keys)).toEqual(['Zß-"7', 'Y-=/@7']);
});
