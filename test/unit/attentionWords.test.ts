import { expect, test } from 'vitest';
import { attentionCount } from '#renderer/attention/attentionCount';
import { describeConflict } from '#renderer/attention/describeConflict';
import { describeOffer } from '#renderer/attention/describeOffer';
import { passengerOf } from '#renderer/rides/passengerOf';
import { createPlaceholder, createTombstone, type Attendee } from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { Conflict } from '#shared/checkIn/conflicts';
import { erasedPassenger } from '#shared/rides/ride';
import { person } from '../support/fakeDesk';

const wordsFor = (kind: Conflict['kind'], attendee: Attendee, other: Attendee | null = null) =>
  describeConflict({ attendee, other, conflict: { kind } as Conflict });
const list = (id: string, more = {}) => ({ ...mainEntrance, id, name: id, ...more });
const section = (id: string, value: unknown, stampedIds: string[] = []) => {
  const lists = { order: [], stamps: stampedIds.map((each): [string, string] => [each, '1']) };
  return { kind: 'setting', body: { id, value, savedAt: '', stamp: '1', lists } } as const;
};

test('a waiting check-in goes by its hint, and never reads as an unassigned ticket', () => {
  const names = [{}, { name: 'Ada' }].map(
    (hint) => wordsFor('admitted-unknown', createPlaceholder('id', hint)).name,
  );
  expect(names).toEqual(['Someone the hub does not know', 'Ada']);
});

test.each([
  [person('Bo', { ticketCode: 'A1' }), 'Two entries have the ticket code A1.'],
  [{ ...person('Ada'), otherCodes: ['A1'] }, 'Two entries have the ticket code A1.'],
  [person('ada'), 'the same name and e-mail'],
  [person('Bo'), 'has been edited since'],
])('a duplicate says what the two entries share (%#)', (other, reason) => {
  const ada = person('Ada', { ticketCode: 'A1' });
  expect(wordsFor('duplicate', ada, other).meaning).toContain(reason);
});

test('a merged entry is said to stay on the list only while it does', () => {
  const meaning = (other: Attendee) => wordsFor('deleted-duplicate', person('A.'), other).meaning;
  expect(meaning(person('Ada'))).toContain('Ada stays on the list');
  expect(meaning(createTombstone('id', 1, []))).not.toContain('stays');
});

test('an offer of lists names what differs, and leaves alone a list that its station never knew', () => {
  const offered = [
    mainEntrance,
    list('New'),
    list('Lab', { capacity: 9 }),
    list('A', { name: 'B' }),
  ];
  const present = [mainEntrance, list('Lab'), list('A'), list('Gone'), list('Later')];
  expect(describeOffer(section('lists', offered, ['Gone']), present, null).changes).toEqual([
    { kind: 'added', names: ['New'] },
    { kind: 'changed', names: ['Lab', 'A (renamed to B)'] },
    { kind: 'removed', names: ['Gone'] },
  ]);
});

test('an offer of another section names it, even one from a newer Foyer', () => {
  expect(describeOffer(section('badge', {}), [], null).meaning).toContain('“Badges”');
  expect(describeOffer(section('future', {}), [], null).meaning).toContain('“future”');
});

test('any number of unreadable records is one thing to attend to', () => {
  expect(
    attentionCount({
      sources: [],
      offers: [],
      refusals: [],
      rides: [],
      conflicts: [],
      unreadable: 40,
    }),
  ).toBe(1);
});

test('an erased passenger reads as erased', () => {
  expect(passengerOf({ passengerName: erasedPassenger })).toBe('Name erased');
});
