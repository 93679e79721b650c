import { expect, test } from 'vitest';
import { restaurantsWithinRadiusCache } from '#electron/hub/restaurants/restaurantsWithinRadiusCache';
import { returnValueCache } from '#electron/hub/restaurants/returnValueCache';

test('a throw is not cached', () => {
  let calls = 0;
  const parse = returnValueCache(() => JSON.parse(calls++ ? '1' : 'broken'));
  expect(parse).toThrow();
  expect(parse()).toBe(1);
});

test('equal arguments are computed once, even when the result is undefined', () => {
  const seen: unknown[] = [];
  const note = returnValueCache((value: unknown) => void seen.push(value));
  for (const value of [{ a: 1 }, { a: 1 }, 1, '1', 1]) note(value);
  expect(seen).toEqual([{ a: 1 }, 1, '1']);
});

test('a cache is private unless one is injected', () => {
  const shared = new Map();
  const answersOf = (cache?: Map<string, never>) =>
    ['first', 'second'].map((answer) => returnValueCache(() => answer, cache)());
  expect([answersOf(), answersOf(shared)]).toEqual([
    ['first', 'second'],
    ['first', 'first'],
  ]);
});

test('there is one restaurants cache', () => {
  expect(restaurantsWithinRadiusCache.getInstance()).toBe(
    restaurantsWithinRadiusCache.getInstance(),
  );
});
