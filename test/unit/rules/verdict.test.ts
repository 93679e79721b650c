import { describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { plainRules } from '#shared/checkIn/doorRules';
import {
  doorOf,
  passageFor,
  reasonsIn,
  replacedVerdict,
  verdictFor,
} from '#shared/checkIn/verdict';
import { ada, at, entry, exit, undo } from '../../support/records';

const door = (list = {}, direction = 'in', rules = {}) => ({
  list: { ...mainEntrance, ...list },
  direction,
  rules: { ...plainRules, ...rules },
});
const wayOut = door({}, 'out');
const scan = (changes = {}, where = door(), moment = '10:00') =>
  verdictFor(ada(changes), where, at(moment));
const first = entry('main', '09:00');
const welcome = { kind: 'welcome' };

describe('on the way in', () => {
  test('a code that nobody holds is unknown, and so is that of a deleted attendee', () => {
    expect(verdictFor(undefined, door(), at('10:00'))).toEqual({ kind: 'unknown' });
    expect(scan({ deleted: true })).toEqual({ kind: 'unknown' });
  });

  test('a valid ticket is welcome, and a cancelled or unpaid one is not', () => {
    expect(scan()).toStrictEqual(welcome);
    expect(scan({ status: 'cancelled' })).toStrictEqual({ kind: 'cancelled' });
    expect(scan({ status: 'pending' })).toStrictEqual({ kind: 'pending' });
  });

  test('a second scan names the entry that let the person in', () => {
    const checkIns = [first, entry('main', '09:30')];
    expect(scan({ checkIns })).toEqual({ kind: 'already-in', first });
  });

  test.each([
    ['has left', exit('main', '09:30')],
    ['was checked in by mistake', undo(first, '09:30')],
  ])('someone who %s is welcome again', (_case, fact) => {
    expect(scan({ checkIns: [first, fact] })).toEqual(welcome);
  });

  test('being inside one list does not count at another', () => {
    expect(scan({ checkIns: [first] }, door({ id: 'dinner' }))).toEqual(welcome);
  });

  test('a list with ticket types admits only those, whatever their case, accents or spacing', () => {
    const dinner = door({ ticketTypes: ['Speaker', 'Invité VIP'] });
    const refusal = { kind: 'wrong-list', reason: 'ticket-type' };
    expect(scan({ ticketType: 'invite  vip' }, dinner)).toEqual(welcome);
    expect(scan({ ticketType: 'Student' }, dinner)).toEqual(refusal);
    expect(scan({ ticketType: null }, dinner)).toEqual(refusal);
  });

  test.each([
    ['17:59', { kind: 'wrong-list', reason: 'not-yet-open' }],
    ['18:00', welcome],
    ['20:00', welcome],
    ['20:01', { kind: 'wrong-list', reason: 'closed' }],
  ])('a list that is open from 18:00 to 20:00 answers at %s with %o', (moment, verdict) => {
    expect(scan({}, door({ opensAt: at('18:00'), closesAt: at('20:00') }), moment)).toEqual(
      verdict,
    );
  });

  test('every reason is given, the gravest first', () => {
    const dinner = door({ ticketTypes: ['Speaker'], closesAt: at('09:30') });
    const reasonsFor = (status) => reasonsIn(scan({ status, checkIns: [first] }, dinner));
    expect(reasonsFor('cancelled')).toEqual(['cancelled', 'already-in', 'ticket-type', 'closed']);
    expect(reasonsFor('pending')).toEqual(['already-in', 'ticket-type', 'closed', 'pending']);
  });

  test('a refusal for one reason gives only that', () => {
    expect(reasonsIn(scan({ status: 'pending' }))).toEqual(['pending']);
  });

  test('a code that the shop has replaced is refused as cancelled, and says why', () => {
    expect(replacedVerdict).toEqual({ kind: 'cancelled', reason: 'replaced' });
  });
});

describe('at a list that starts afresh each day', () => {
  const nextDay = (checkIns, eachDay = ['main']) =>
    scan({ checkIns }, door({}, 'in', { eachDay }), '05 10:00');

  test('someone who came yesterday is welcomed back, where another list says already in', () => {
    const checkIns = [first, entry('dinner', '19:00')];
    expect(nextDay(checkIns)).toEqual({ kind: 'welcome', isBack: true });
    expect(nextDay(checkIns, []).kind).toBe('already-in');
  });

  test('only the first entry of the day is a welcome back', () => {
    expect(nextDay([first, entry('main', '05 09:00'), exit('main', '05 09:30')])).toEqual(welcome);
  });

  test('someone who came yesterday only to another list is new here', () => {
    expect(nextDay([entry('dinner', '19:00')])).toEqual(welcome);
  });
});

describe('on the way out', () => {
  test('whoever is inside may leave, even with a ticket that has been cancelled since', () => {
    expect(scan({ status: 'cancelled', checkIns: [first] }, wayOut)).toEqual({ kind: 'goodbye' });
  });

  test('someone who never came, or has left, is not inside', () => {
    expect(scan({}, wayOut)).toEqual({ kind: 'not-inside' });
    expect(scan({ checkIns: [first, exit('main', '09:30')] }, wayOut).kind).toBe('not-inside');
  });
});

describe('what a door records', () => {
  const wayIn = { listId: 'main', direction: 'in' };
  const cancelledAndInside = () => scan({ status: 'cancelled', checkIns: [first] });

  test('a welcome is an entry and a goodbye is an exit, with nothing overruled', () => {
    expect(passageFor(scan(), door(), true)).toEqual({ ...wayIn, override: null });
    expect(passageFor({ kind: 'goodbye' }, wayOut, false)).toEqual({
      listId: 'main',
      direction: 'out',
      override: null,
    });
  });

  test.each(['welcome', 'goodbye', 'not-inside', 'unknown'])('%s has no reasons', (kind) => {
    expect(reasonsIn({ kind })).toEqual([]);
  });

  test.each(['unknown', 'not-inside'])('nobody can overrule %s', (kind) => {
    expect(passageFor({ kind }, door(), true)).toBeNull();
    expect(passageFor({ kind }, door(), [])).toBeNull();
  });

  test('a refusal records nothing unless it is overruled', () => {
    expect(passageFor(scan({ status: 'pending' }), door(), false)).toBeNull();
  });

  test('an overrule does not cover a reason that the desk has not seen', () => {
    expect(passageFor(cancelledAndInside(), door(), ['cancelled'])).toBeNull();
    expect(passageFor(cancelledAndInside(), door(), ['already-in', 'cancelled'])).not.toBeNull();
  });

  test('an overruled entry keeps every reason that held, and the gravest for older stations', () => {
    const verdict = scan({ status: 'pending' }, door({ closesAt: at('09:00') }));
    expect(passageFor(verdict, door(), ['closed', 'pending', 'ticket-type'])).toEqual({
      ...wayIn,
      override: 'wrong-list',
      overridden: ['closed', 'pending'],
    });
  });

  test('a second entry is marked as meant, so that it is no conflict, even beside a graver reason', () => {
    expect(passageFor(cancelledAndInside(), door(), true)).toMatchObject({
      override: 'already-in',
      overridden: ['cancelled', 'already-in'],
    });
  });
});

test('a station uses its own list, or the main entrance once that list has been removed', () => {
  const [foyer, dinner] = [door({ name: 'Foyer' }).list, door({ id: 'dinner' }).list];
  const choice = { listId: 'dinner', direction: 'out' };
  expect(doorOf([foyer, dinner], choice)).toEqual(door(dinner, 'out'));
  expect(doorOf([foyer], choice).list).toEqual(foyer);
  expect(doorOf([], choice).list).toEqual(mainEntrance);
});
