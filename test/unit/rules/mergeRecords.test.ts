import { describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { knowsMore, mergeRecords, stampsOf } from '#shared/merge/mergeRecords';
import { applyToOffer } from '#shared/protocol/offer';
import { knownListIds } from '#shared/settings/mergeSections';
import { ada, at, eitherWay, entry, stampAt } from '../../support/records';

const merging = (kind) => eitherWay((a, b) => mergeRecords(kind, a, b));
const saved = (id, value, moment) => ({ id, value, savedAt: at(moment), stamp: stampAt(moment) });

test('a record that is new here is taken as it is', () => {
  expect(mergeRecords('attendee', undefined, ada())).toEqual(ada());
});

test('of a section of the settings, the later save wins as a whole, whatever its clock said', () => {
  const later = { ...saved('selfService', { walkIns: false }, '10:00'), savedAt: at('07:00') };
  const earlier = saved('selfService', { walkIns: true, wholeOrder: true }, '09:00');
  expect(merging('setting')(earlier, later)).toEqual(later);
});

describe('check-in lists', () => {
  const merge = merging('setting');
  const list = (id, capacity = null) => ({ ...mainEntrance, id, capacity });
  /** The lists as saved at `moment`, with when each was last changed or removed. */
  const lists = (moment, others, changedAt) => {
    const value = [mainEntrance, ...others];
    const stamps = Object.entries(changedAt).map(([id, when]) => [id, stampAt(when)]);
    return {
      ...saved('lists', value, moment),
      lists: { order: value.map(({ id }) => id), stamps },
    };
  };
  const withDinner = (moment, capacity?) =>
    lists(moment, [list('dinner', capacity)], { dinner: moment });
  const withoutDinner = (moment) => lists(moment, [], { dinner: moment });

  test('that two organisers added are all kept, in the order of the later save', () => {
    const later = lists('10:00', [list('blue'), list('red')], { red: '10:00', blue: '10:00' });
    expect(merge(withDinner('09:00'), later)).toMatchObject({
      value: [mainEntrance, list('blue'), list('red'), list('dinner')],
      savedAt: at('10:00'),
      stamp: stampAt('10:00'),
    });
  });

  test('each take their own latest change, even from the earlier save', () => {
    const later = lists('11:00', [list('red'), list('dinner', 90)], {
      red: '11:00',
      dinner: '08:00',
    });
    expect(merge(withDinner('09:00', 50), later).value).toContainEqual(list('dinner', 50));
  });

  test('stay removed, whichever older copy comes afterwards', () => {
    const removed = merge(withDinner('09:00'), withoutDinner('10:00'));
    expect(merge(removed, withDinner('09:30')).value).toEqual([mainEntrance]);
    expect(knownListIds(removed)).toEqual(['dinner', 'main']);
  });

  test.each(['10:00', '11:00'])('outlast a removal at 10:00 if they were changed at %s', (when) => {
    expect(merge(withoutDinner('10:00'), withDinner(when)).value).toContainEqual(list('dinner'));
  });

  test('from a copy without stamps are kept, behind the main entrance', () => {
    const unstamped = saved('lists', [mainEntrance, list('bar')], '10:00');
    expect(merge(unstamped, withDinner('09:00'))).toMatchObject({
      value: [mainEntrance, list('bar'), list('dinner')],
      lists: { order: [] },
    });
    expect([knownListIds(unstamped), knownListIds(undefined)]).toEqual([['bar', 'main'], ['main']]);
  });

  test("each have a stamp that the next change must beat, beside the section's", () => {
    const section = lists('10:00', [], { dinner: '09:00' });
    expect(stampsOf('setting', section)).toEqual([stampAt('10:00'), stampAt('09:00')]);
  });
});

test('two revocations of one station become the later one', () => {
  const revoked = (moment) => ({ id: 'north', revokedAt: at(moment) });
  expect(merging('revocation')(revoked('09:00'), revoked('10:00'))).toEqual(revoked('10:00'));
});

describe('an offer', () => {
  const offer = (decision) => ({ id: 'offer', decision });
  const decide = (current, accept) => applyToOffer(current, { payload: { accept } });

  test('that is decided never opens again, and one that is accepted stays so', () => {
    expect(merging('offer')(offer('open'), offer('declined'))).toEqual(offer('declined'));
    expect(merging('offer')(offer('accepted'), offer('declined'))).toEqual(offer('accepted'));
    expect(decide(offer('accepted'), false)).toEqual(offer('accepted'));
  });

  test('is accepted or declined, if it exists', () => {
    expect(decide(offer('open'), true)).toEqual(offer('accepted'));
    expect(decide(offer('open'), false)).toEqual(offer('declined'));
    expect(decide(undefined, true)).toBeUndefined();
  });
});

test.each(['score', 'ride'])("a newer version's keys in a %s are each kept", (kind) => {
  const copy = (keys) => ({ id: 'id', names: [], removed: false, ...keys });
  expect(merging(kind)(copy({ level: 2, mode: null }), copy({ mode: 'duel' }))).toMatchObject({
    id: 'id',
    level: 2,
    mode: 'duel',
  });
});

test("a newer version's key has no say in how the known ones merge", () => {
  const score = (time, keys) => ({ id: 'id', names: [], time, ...keys });
  expect(merging('score')(score(1, { zone: 1 }), score(2, { bonus: 1 })).time).toBe(2);
});

describe('a copy is worth giving back', () => {
  const knows = (body, than) => knowsMore({ kind: 'attendee', body }, than);
  const arrived = (number = null) =>
    ada({ number, checkIns: [entry('main', '09:00', { number })] });

  test('if the hub lacks the record, or something in it', () => {
    expect(knows(ada(), undefined)).toBe(true);
    expect(knows(arrived(), ada())).toBe(true);
    expect(knows(ada({ checkIns: [entry('main', '09:00', { gate: 'B' })] }), arrived())).toBe(true);
  });

  test('but not if it is the same, or older', () => {
    expect(knows(arrived(), arrived())).toBe(false);
    expect(knows(ada(), arrived())).toBe(false);
  });

  test('nor for the numbers that another hub gave out', () => {
    expect(knows(arrived(3), arrived(7))).toBe(false);
  });

  test('whatever its kind', () => {
    const [earlier, later] = [saved('badge', 'A6', '09:00'), saved('badge', 'A7', '10:00')];
    expect(knowsMore({ kind: 'setting', body: later }, earlier)).toBe(true);
    expect(knowsMore({ kind: 'setting', body: earlier }, later)).toBe(false);
  });
});

test('the stamps that a change must beat are all those in its record', () => {
  const [eight, nine, ten] = ['08:00', '09:00', '10:00'].map(stampAt);
  const attendee = ada({ stamps: { name: nine }, checkIns: [entry('main', '10:00')] });
  expect(stampsOf('attendee', attendee)).toEqual([eight, nine, ten]);
  expect(stampsOf('setting', saved('badge', 'A6', '09:00'))).toEqual([nine]);
  expect(stampsOf('ride', { stamp: ten })).toEqual([ten]);
  expect(stampsOf('ride', {})).toEqual([]);
  expect(stampsOf('score', {})).toEqual([]);
  expect(stampsOf('attendee', undefined)).toEqual([]);
});
