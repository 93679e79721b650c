import { describe, expect, test } from 'vitest';
import { joinCell, splitCell } from '#shared/attendees/splitCell';
import { bookedFieldsOf, bookingsIn, editToBook } from '#shared/checkIn/bookings';
import { checkInListsSchema, mainEntrance } from '#shared/checkIn/checkInList';
import { daysInName } from '#shared/checkIn/daysInName';
import { doorRulesOf } from '#shared/checkIn/doorRules';
import { daysFromTo, endOfDay, limitsOf, overlap, startOfDay } from '#shared/checkIn/validity';
import { doorOf, reasonsIn, verdictFor } from '#shared/checkIn/verdict';
import { lastSeenInside } from '#shared/checkIn/whereabouts';
import { untitledEvent } from '#shared/settings/eventDetails';
import { ada, at, entry, exit } from '../../support/records';

const list = (id: string, rules = {}) => ({ ...mainEntrance, id, name: id, ...rules });
const workshops = { column: 'Workshops' };
const lists = [
  mainEntrance,
  list('hall', { closesAt: at('12:00') }),
  list('bar'),
  list('rust', { requires: { field: workshops, anyOf: ['Rust', 'Data, Ethics and Law'] } }),
  list('dinner', { requires: { field: 'addOns', anyOf: ['Dinner'] } }),
  list('green', { requires: { field: 'groups', anyOf: ['Crew'] } }),
  list('shirt', { handOut: {} }),
  list('lunch', { handOut: {}, eachDay: true }),
];
const groups = [{ id: 'Crew', name: 'Helpers' }];
const ticketTypes = [{ name: 'Tuesday pass', days: ['2026-05-05'] }];
const rules = doorRulesOf({ event: untitledEvent, lists, groups, ticketTypes });

const verdict = (person, listId: string, moment = '10:00', direction = 'in') =>
  verdictFor(ada(person), doorOf(lists, { listId, direction }, rules), at(moment));
const answer = (...asked: Parameters<typeof verdict>) =>
  reasonsIn(verdict(...asked)).join() || verdict(...asked).kind;

describe('a ticket for certain days', () => {
  const ticketType = 'tuesday  PASS';

  test('admits from four in the morning until four the next, and says when otherwise', () => {
    expect(
      ['05 03:59', '05 04:00', '06 03:59', '06 04:00'].map((moment) =>
        answer({ ticketType }, 'main', moment),
      ),
    ).toEqual(['not-valid-now', 'welcome', 'welcome', 'not-valid-now']);
    expect(verdict({ ticketType }, 'main')).toEqual({
      kind: 'wrong-list',
      reason: 'not-valid-now',
      when: { days: ['2026-05-05'] },
    });
  });

  test('is told so first, though it was never scanned out, and can always leave', () => {
    const stayed = { ticketType, checkIns: [entry('main', '05 09:00')] };
    expect(answer(stayed, 'main', '06 09:00')).toBe('not-valid-now,already-in');
    expect(answer(stayed, 'main', '06 09:00', 'out')).toBe('goodbye');
  });

  test('may have times of its own, which hold beside its type’s days', () => {
    const own = { validFrom: at('14:00'), validUntil: at('05 18:00') };
    expect(
      ['13:59', '14:00', '05 18:00', '05 18:01'].map((moment) => verdict(own, 'main', moment).when),
    ).toEqual([{ from: own.validFrom }, undefined, undefined, { until: own.validUntil }]);
    expect(answer({ ...own, ticketType }, 'main', '15:00')).toBe('not-valid-now');
  });

  test('names its days where its own times are whole days', () => {
    const own = {
      validFrom: startOfDay('2026-05-05', 'UTC'),
      validUntil: endOfDay('2026-05-06', 'UTC'),
    };
    expect(verdict(own, 'main').when).toEqual({ days: ['2026-05-05', '2026-05-06'] });
  });

  test("lists every limit: its own times, as days if they are a few whole ones, and its type's days", () => {
    const limits = (from, until, ticket = {}) =>
      limitsOf(
        ada({ validFrom: from && at(from), validUntil: until && at(until), ...ticket }),
        rules,
      );
    const tuesday = { days: ['2026-05-05'] };
    expect(limits(null, null)).toEqual([]);
    expect(limits('14:00', null, { ticketType })).toEqual([{ from: at('14:00') }, tuesday]);
    for (const until of ['05 23:59', '06 00:00', '06 03:59'])
      expect(limits('05 00:00', until)).toEqual([tuesday]);
    for (const [from, until] of [
      ['05 09:00', '05 23:59'],
      ['05 00:00', '05 18:00'],
      ['05 00:00', '12 23:59'],
    ])
      expect(limits(from, until)).toEqual([{ from: at(from) }, { until: at(until) }]);
  });

  test('covers the day on which it begins, even if it ends in the small hours of that day', () => {
    expect(daysFromTo(at('05 01:00'), at('05 02:00'), rules)).toEqual(['2026-05-05', '2026-05-05']);
  });

  test('overlaps another span of days if they share one, and an open end has no limit', () => {
    const week = ['2026-05-04', '2026-05-08'];
    const overlaps = (other) => [overlap(week, other), overlap(other, week)];
    for (const other of [['2026-05-08', ''], ['', '2026-05-04'], daysFromTo(null, null, rules)])
      expect(overlaps(other)).toEqual([true, true]);
    for (const other of [
      ['2026-05-09', ''],
      ['', '2026-05-03'],
    ])
      expect(overlaps(other)).toEqual([false, false]);
  });

  test('begins at one where the clocks skip midnight', () => {
    expect(startOfDay('2026-09-06', 'America/Santiago')).toBe('2026-09-06T04:00:00.000Z');
  });
});

test.each([
  ['Sunday pass', [16]],
  ['Sonntagsticket', [16]],
  ['Billet samedi', [15]],
  ['Ingresso de sexta', [14]],
  ['土曜チケット', [15]],
  ['周日单日票', [16]],
  ['Day 2', [15]],
  ['2日目のみ', [15]],
  ['Student (15 May)', [15]],
  ['May 14th', [14]],
  ['Tageskarte 16.05.', [16]],
  ['Fri + Sun', [14, 16]],
  ['Weekend', [15, 16]],
  ['Fri–Sun', []],
  ['Friday to Sunday', []],
  ['2-day pass', []],
  ['Sunrise sponsor', []],
  ['Day 20', []],
  ['Monday', []],
])('the name “%s” holds the days %j of May', (name, days) => {
  const found = daysInName(['2027-05-14', '2027-05-15', '2027-05-16'])(name);
  expect(found.map((day) => Number(day.slice(8)))).toEqual(days);
});

describe('a list that needs a booking', () => {
  const cells = {
    'Polars, Rust': 'welcome',
    ' rust ': 'welcome',
    'Polars; Data, Ethics and Law': 'welcome',
    'Data, Ethics and Law': 'welcome',
    'Rust in depth': 'not-booked',
    Data: 'not-booked',
    '': 'not-booked',
  };

  test.each(Object.entries(cells))('says to “%s”: %s, at a kiosk too', (cell, expected) => {
    const person = { extras: { Workshops: cell, Diet: 'Vegan' } };
    const atKiosk = bookedFieldsOf(ada(person), bookingsIn(lists, groups));
    expect([answer(person, 'rust'), answer(atKiosk, 'rust')]).toEqual([expected, expected]);
    expect(JSON.stringify(atKiosk)).not.toMatch(/Polars|depth|Vegan/);
  });

  test('can go by an add-on, or by a group that has been renamed since', () => {
    expect(
      [['Boat', 'dinner'], ['Dinner cruise']].map((addOns) => answer({ addOns }, 'dinner')),
    ).toEqual(['welcome', 'not-booked']);
    expect([['', 'Crew'], ['']].map((groupIds) => answer({ groupIds }, 'green'))).toEqual([
      'welcome',
      'not-booked',
    ]);
  });

  test('is booked by adding to what the cell has', () => {
    const person = ada({ extras: { Workshops: 'Polars; Yes, really' } });
    const { columns } = editToBook(person, lists[3].requires);
    expect(splitCell(columns.Workshops)).toEqual(['Polars', 'Yes, really', 'Rust']);
    expect(joinCell(['Polars', 'Rust'])).toBe('Polars, Rust');
    expect(editToBook(person, lists[5].requires)).toBeUndefined();
  });
});

describe('a room', () => {
  const where = (checkIns, listId: string, moment: string) =>
    lastSeenInside(ada({ checkIns }), listId, rules, at(moment))?.listId;
  const came = [entry('main', '09:00'), entry('bar', '09:30'), entry('hall', '10:00')];

  test('empties when it closes, and overnight, while the main entrance does not', () => {
    expect(['12:00', '12:01', '05 04:00'].map((moment) => where(came, 'main', moment))).toEqual([
      'hall',
      'bar',
      'main',
    ]);
    expect(answer({ checkIns: came }, 'bar', '05 09:00')).toBe('welcome');
  });

  test('that has closed still says goodbye, and holds whoever a desk lets in late', () => {
    expect(
      ['in', 'out'].map((direction) => answer({ checkIns: came }, 'hall', '12:05', direction)),
    ).toEqual(['closed', 'goodbye']);
    expect(where([...came, entry('hall', '12:10')], 'hall', '12:20')).toBe('hall');
  });

  test('is left by the main entrance, even by someone who was never scanned in there', () => {
    expect(where([...came, exit('main', '11:00')], 'bar', '11:30')).toBeUndefined();
    const slippedIn = [entry('bar', '09:30')];
    expect([
      where(slippedIn, 'main', '10:00'),
      answer({ checkIns: slippedIn }, 'main', '10:00', 'out'),
    ]).toEqual(['bar', 'goodbye']);
  });
});

describe('a hand-out', () => {
  const checkIns = [
    entry('shirt', '09:00'),
    entry('lunch', '09:01'),
    exit('main', '09:30'),
    exit('shirt', '09:40'),
  ];

  test('is collected once, or once a day, whoever leaves in between', () => {
    expect(
      ['10:00', '05 10:00'].flatMap((moment) =>
        ['shirt', 'lunch'].map((id) => answer({ checkIns }, id, moment)),
      ),
    ).toEqual(['already-in', 'already-in', 'already-in', 'welcome']);
  });

  test('is no place to be inside, and the main entrance cannot be one', () => {
    expect(
      lastSeenInside(ada({ checkIns: checkIns.slice(0, 2) }), 'main', rules, at('09:10')),
    ).toBeUndefined();
    expect(checkInListsSchema.safeParse([{ ...mainEntrance, handOut: {} }]).success).toBe(false);
  });
});
