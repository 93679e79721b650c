import { expect, test } from 'vitest';
import { canonicalJson, eitherOf, higher, lowerNumber, union } from '#shared/merge/choose';
import { eitherWay } from '../../support/records';

test('the order of keys makes no difference to a value, at any depth, but that of a list does', () => {
  const json = '{"a":[2,1],"b":{"x":null,"y":"text"},"c":0}';
  expect(canonicalJson({ b: { y: 'text', x: null }, c: 0, a: [2, 1] })).toBe(json);
  expect(canonicalJson(JSON.parse(json))).toBe(json);
});

test('the higher rank wins, whatever the values', () => {
  const later = eitherWay((a, b) => higher(a, b, ({ stamp }) => stamp));
  expect(later({ name: 'Zoe', stamp: '1' }, { name: 'Ada', stamp: '2' }).name).toBe('Ada');
});

test.each([
  ['Ada', 'Zoe'],
  [null, {}],
  [1, {}],
  [[], {}],
  [[], [null]],
  [{ a: 1, b: 1 }, { a: 1 }],
  [
    { a: 1, b: { c: 1 } },
    { a: 1, b: { c: 2 } },
  ],
  [{ b: 1 }, { a: undefined }],
])('every copy settles a tie between %j and %j for the second', (loser, winner) => {
  expect(eitherWay(higher)(loser, winner)).toBe(winner);
});

test('any value beats null, and null beats a missing one', () => {
  const either = eitherWay(eitherOf);
  expect([either('', null), either(0, undefined), either(null, undefined)]).toEqual(['', 0, null]);
});

test('the lower of two numbers wins, and any number beats none', () => {
  const lower = eitherWay(lowerNumber);
  expect([lower(7, 3), lower(7, null), lower(null, null)]).toEqual([3, 7, null]);
});

test('a union has each item once, in one order', () => {
  expect(eitherWay(union)(['c', 'a'], ['b', 'a'])).toEqual(['a', 'b', 'c']);
});
