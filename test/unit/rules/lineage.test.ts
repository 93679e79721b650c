import { expect, test } from 'vitest';
import { lineageOf, sharedUpTo, withMark } from '#shared/protocol/lineage';

test('copies share a log up to where the first of them left it', () => {
  const [hub, standIn, rival] = ['hub', 'stand-in', 'rival'];
  const atStandIn = lineageOf([[hub, 40]], standIn, 55);
  expect(sharedUpTo(lineageOf([], hub, 30), atStandIn)).toBe(30);
  expect(sharedUpTo(lineageOf([], hub, 90), atStandIn)).toBe(40);
  expect(sharedUpTo(lineageOf([[hub, 35]], rival, 70), atStandIn)).toBe(35);
  expect(sharedUpTo(lineageOf([], 'restored', 90), atStandIn)).toBe(0);
});

test('a copy that has not come as far as a fork shares only what it has', () => {
  expect(sharedUpTo(lineageOf([['hub', 40]], 'stand-in', 10), lineageOf([], 'hub', 90))).toBe(10);
});

test('a lineage keeps the eight latest logs', () => {
  const logs = [...'abcdefghij'];
  const lineage = logs.reduce((ancestry, log) => lineageOf(ancestry, log, 5), []);
  expect(lineage.map(([log]) => log)).toEqual(logs.slice(-8));
});

test('a reader keeps the latest mark that it has seen of each log', () => {
  const marks = withMark(withMark(undefined, 'hub', '02.b'), 'stand-in', '01.a');
  expect(withMark(marks, 'hub', '03.a')).toEqual({ hub: '03.a', 'stand-in': '01.a' });
  for (const mark of ['01.z', '02.b', undefined]) expect(withMark(marks, 'hub', mark)).toBe(marks);
});

test('marks are kept for the eight logs that changed last', () => {
  const marks = [...'abcdefghaij'].reduce((all, log, seq) => withMark(all, log, `0${seq}`), {});
  expect(Object.keys(marks)).toEqual([...'defghaij']);
});
