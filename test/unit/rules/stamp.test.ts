import { expect, test } from 'vitest';
import { isBy, latestStamp, nextStamp, noStamp, timeOf } from '#shared/merge/stamp';
import { at, stampAt } from '../../support/records';

const station = '00000000-0000-4000-8000-0000DEADBEEF';

test('a stamp is the time, a counter and the end of its author, as released versions write it', () => {
  expect(nextStamp('1970-01-01T00:00:01.000Z', noStamp, station)).toBe(
    '0000000003e8-0000-deadbeef',
  );
});

test('a change takes the time of the clock, if that is later than all that it has seen', () => {
  expect(nextStamp(at('10:00'), stampAt('09:00'))).toBe(stampAt('10:00'));
});

test.each([
  ['shows the same time', at('09:00')],
  ['is behind', at('08:00')],
  ['is unknown', null],
])('a change counts on from what it has seen, if the clock %s', (_case, time) => {
  const seen = stampAt('09:00');
  expect(nextStamp(time, seen)).toBe(seen.replace('-0000-', '-0001-'));
});

test('a full counter carries into the next millisecond', () => {
  expect(nextStamp(null, '0000000003e8-fffe-00000000')).toBe('0000000003e8-ffff-00000000');
  expect(nextStamp(null, '0000000003e8-ffff-00000000')).toBe('0000000003e9-0000-00000000');
});

test.each([
  null,
  'soon',
  '1969-07-20T20:17:00.000Z',
  '2109-05-15T07:35:11.104Z',
  '9999-12-31T23:59:59.000Z',
])('the unlikely time %s gives the lowest stamp, which any real change beats', (time) => {
  expect(nextStamp(time, noStamp)).toBe('000000000000-0000-00000000');
});

test('a stamp tells its time and its author', () => {
  const stamp = nextStamp(at('09:00'), noStamp, station);
  expect([timeOf(stamp), timeOf(noStamp)]).toEqual([Date.parse(at('09:00')), 0]);
  expect(isBy(stamp, station)).toBe(true);
  expect(isBy(stamp, station.replace('DEAD', 'FEED'))).toBe(false);
});

test('the latest of some stamps skips those that are missing', () => {
  const stamps = [stampAt('09:00'), stampAt('11:00'), undefined, stampAt('10:00')];
  expect(latestStamp(stamps)).toBe(stampAt('11:00'));
  expect(latestStamp([undefined])).toBe(noStamp);
});
