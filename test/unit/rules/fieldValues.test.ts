import { expect, test } from 'vitest';
import { hasValue, valuesOf } from '#shared/attendees/fieldValues';
import { firstGroup } from '#shared/attendees/groups';
import { person } from '../../support/fakeDesk';

const column = { column: 'Answer' };
const answering = (Answer: string) => person('Ada', { extras: { Answer } });

test.each([
  ['', []],
  ['Polars, Rust', ['Polars', 'Rust']],
  ['vegan,no nuts, Vegan,', ['vegan', 'no nuts']],
  ['Fast, safe Rust; Polars', ['Fast, safe Rust', 'Polars']],
  ['Polars\nRust | Go', ['Polars', 'Rust', 'Go']],
  ['Dinner (Friday, 19:00), Boat trip', ['Dinner (Friday, 19:00)', 'Boat trip']],
  ['"Fast, safe Rust", Polars', ['Fast, safe Rust', 'Polars']],
  ['Acme, Inc., Lumen, Ltd', ['Acme, Inc.', 'Lumen, Ltd']],
  ['13" sleeve, Mug', ['13" sleeve', 'Mug']],
  ['昼食、懇親会', ['昼食', '懇親会']],
  ['Rust, Why is my query slow?', ['Rust', 'Why is my query slow?']],
])('the cell %j holds %j', (cell, values) => {
  expect(valuesOf(answering(cell), column, [])).toEqual(values);
});

test.each([
  'Acme, Inc.',
  "No, I can't make it",
  'Vegetarian, but fish is fine',
  'Arriving late, will need a room.',
  '1,500',
  'May 4, 2026',
  'S/M',
])('the cell %j is one value', (cell) => {
  expect(valuesOf(answering(cell), column, [])).toEqual([cell]);
});

test('only a whole value counts, in any case', () => {
  const has = (cell: string) => hasValue(answering(cell), column, 'Rust', []);
  expect(['Polars, Rust', ' RUST ', 'Rust in depth', ''].map(has)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(hasValue(person('Ada'), { column: 'constructor' }, 'Rust', [])).toBe(false);
});

test('an add-on or a ticket type is never split', () => {
  const ada = person('Ada', { addOns: ['Dinner, Friday'], ticketType: 'Day pass, reduced' });
  expect(valuesOf(ada, 'addOns', [])).toEqual(['Dinner, Friday']);
  expect(hasValue(ada, 'ticketType', 'reduced', [])).toBe(false);
});

test('a group is found by its name, and by its first name until another group takes that', () => {
  const ada = { ...person('Ada'), groupIds: ['', 'Crew'] };
  const groups = [{ ...firstGroup, id: 'Crew', name: 'Staff' }];
  expect(valuesOf(ada, 'groups', groups)).toEqual(['Tickets', 'Staff']);
  for (const name of ['tickets', 'Staff', 'Crew'])
    expect(hasValue(ada, 'groups', name, groups)).toBe(true);
  const later = [...groups, { ...firstGroup, id: 'Crew 2', name: 'Crew' }];
  expect(hasValue(ada, 'groups', 'Crew', later)).toBe(false);
});
