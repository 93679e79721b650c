import { describe, expect, test } from 'vitest';
import { arrivalOn, arrivalsByList } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { doorDayOf, doorRulesOf, plainRules } from '#shared/checkIn/doorRules';
import { canLeave, ongoingStays, openStaysOf, staysOf, visitsOf } from '#shared/checkIn/stays';
import { at, entry, exit, undo } from '../../support/records';

const stays = (facts, rules = {}) => staysOf(facts, { ...plainRules, ...rules });
const exits = (facts, rules?) => stays(facts, rules).map((stay) => stay.exit);
const [came, left, returned] = [
  entry('main', '09:00'),
  exit('main', '12:00'),
  entry('main', '13:00'),
];

describe('a stay', () => {
  test('lasts from an entry to an exit, and a return begins another', () => {
    const stay = { listId: 'main', day: '2026-05-04', repeats: [] };
    expect(staysOf([came, left, returned])).toEqual([
      { ...stay, entry: came, exit: left },
      { ...stay, entry: returned },
    ]);
  });

  test('takes a further entry as a repeat', () => {
    expect(stays([came, returned])).toMatchObject([{ entry: came, repeats: [returned] }]);
  });

  test('is not begun by an exit, nor ended twice', () => {
    expect(stays([left])).toEqual([]);
    expect(exits([came, left, exit('main', '12:30')])).toEqual([left]);
  });

  test('goes on if its exit is undone, and begins with the repeat if its entry is', () => {
    expect(exits([came, left, undo(left, '12:01')])).toEqual([undefined]);
    expect(stays([came, returned, undo(came, '14:00')])).toMatchObject([
      { entry: returned, repeats: [] },
    ]);
  });

  test('makes a person present, by its entry, until it ends', () => {
    const presence = (...facts) => ongoingStays(stays(facts), plainRules, at('16:00'))[0]?.entry;
    expect(presence()).toBeUndefined();
    expect(presence(came, left)).toBeUndefined();
    expect(presence(came, left, returned, exit('main', '14:00'), entry('main', '15:00'))).toEqual(
      entry('main', '15:00'),
    );
  });

  test('is open if it is the latest at its list and no scan has ended it', () => {
    const facts = [came, left, returned, entry('red', '14:00'), exit('red', '15:00')];
    expect(openStaysOf(facts, plainRules)).toEqual([
      { listId: 'main', entry: { at: returned.at } },
    ]);
  });

  test('can be ended at its own list or at the main entrance, and only once', () => {
    const waysOut = (...facts) =>
      ['main', 'red', 'blue'].filter((listId) =>
        canLeave(stays(facts), listId, plainRules, at('16:00')),
      );
    const red = entry('red', '14:00');
    expect(waysOut(red)).toEqual(['main', 'red']);
    expect(waysOut(red, entry('blue', '15:00'))).toEqual(['main', 'red', 'blue']);
    expect(waysOut(red, exit('red', '15:00'))).toEqual([]);
  });
});

describe('one room at a time', () => {
  const rooms = { exclusive: ['red', 'blue'] };
  const [red, blue] = [entry('red', '10:00'), entry('blue', '11:00')];

  test('entering a room leaves the other room, but not the building', () => {
    expect(exits([came, red, blue], rooms)).toEqual([undefined, blue, undefined]);
  });

  test('entering a list that is no such room leaves nothing', () => {
    expect(exits([red, returned], rooms)).toEqual([undefined, undefined]);
  });

  test('a second scan at the same room is a repeat', () => {
    const again = entry('red', '10:05');
    expect(stays([red, again], rooms)).toMatchObject([{ entry: red, repeats: [again] }]);
  });

  test('a scan out of one room does not leave another', () => {
    expect(exits([red, exit('blue', '11:00')], rooms)).toEqual([undefined]);
  });

  test('a room that was left already keeps its exit', () => {
    const leftRed = exit('red', '10:30');
    expect(exits([red, leftRed, blue], rooms)).toEqual([leftRed, undefined]);
  });
});

describe('days', () => {
  const daily = { eachDay: ['main'] };
  const days = (facts, rules?) => stays(facts, rules).map(({ day }) => day);

  test('a new day begins a new stay only on a list that starts afresh', () => {
    const facts = [came, returned, entry('main', '05 09:00')];
    expect(days(facts, daily)).toEqual(['2026-05-04', '2026-05-05']);
    expect(days(facts)).toEqual(['2026-05-04']);
  });

  test("today's exit does not end yesterday's stay", () => {
    expect(exits([came, exit('main', '05 09:00')], daily)).toEqual([undefined]);
  });

  test('a stay over two days is a visit on each, of which the last has the exit', () => {
    const [nextDay, wentHome] = [entry('main', '05 09:00'), exit('main', '05 18:00')];
    const [stay] = stays([came, returned, nextDay, entry('main', '05 13:00'), wentHome]);
    expect(visitsOf(stay, plainRules)).toMatchObject([
      { day: '2026-05-04', entry: came, exit: undefined },
      { day: '2026-05-05', entry: nextDay, exit: wentHome },
    ]);
  });

  test("a day begins at 04:00 on the venue's clocks", () => {
    const berlin = { timeZone: 'Europe/Berlin' };
    expect(doorDayOf(at('05 01:59'), berlin)).toBe('2026-05-04');
    expect(doorDayOf(at('05 02:00'), berlin)).toBe('2026-05-05');
  });

  test("an imported arrival without a time counts for the event's first day", () => {
    expect(days([{ ...came, at: null }], { firstDay: '2026-05-01' })).toEqual(['2026-05-01']);
  });
});

describe('the door rules', () => {
  const event = { timeZone: 'Asia/Tokyo', firstDay: '2026-05-04' };

  test('name the lists with each setting, and do not change when lists are reordered', () => {
    const lists = [
      { ...mainEntrance, eachDay: true },
      { ...mainEntrance, id: 'red', exclusive: true },
      { ...mainEntrance, id: 'blue', exclusive: true },
    ];
    const rules = doorRulesOf({ event, lists });
    expect(rules).toEqual({
      ...plainRules,
      ...event,
      eachDay: ['main'],
      exclusive: ['blue', 'red'],
    });
    expect(doorRulesOf({ event, lists: lists.toReversed() })).toEqual(rules);
  });

  test("hold a list's limits, and a hand-out's kinds without their stock", () => {
    const open = { ticketTypes: [], opensAt: null, closesAt: null };
    const by = { column: 'Size' };
    const lounge = { id: 'lounge', ticketTypes: ['Speaker'] };
    const dinner = { id: 'dinner', requires: { field: 'addOns', anyOf: ['Dinner'] } };
    const shirt = { id: 'shirt', handOut: { by, stock: { S: 10, M: 20 } } };
    const lists = [lounge, dinner, shirt].map((list) => ({ ...mainEntrance, ...list }));
    expect(doorRulesOf({ event, lists }).lists).toStrictEqual([
      { ...open, ...lounge },
      { ...open, ...dinner },
      { ...open, id: 'shirt', handOut: { by, kinds: ['S', 'M'] } },
    ]);
  });

  test('are the plain ones for an event with no such list, in a zone that this computer does not know', () => {
    const onMars = { timeZone: 'Mars/Olympus', firstDay: null };
    expect(doorRulesOf({ event: onMars, lists: [mainEntrance] })).toEqual(plainRules);
  });
});

test('an arrival is the first entry to a list that nobody has undone', () => {
  const dinner = entry('dinner', '08:00');
  const facts = [dinner, came, left, returned, entry('main', '14:00'), undo(came, '15:00')];
  expect(arrivalOn(facts, 'main')).toEqual(returned);
  expect(arrivalOn(facts, 'talk')).toBeUndefined();
  expect(Object.fromEntries(arrivalsByList(facts))).toEqual({ dinner, main: returned });
});
