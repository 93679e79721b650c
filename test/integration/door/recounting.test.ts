import { expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { withRoomsAt } from '#shared/counts/tallies';
import { pick, seededRandom } from '#shared/random/seededRandom';
import { defaultEventLanguages } from '#shared/settings/eventLanguages';
import { startTestHub } from '../../support/testHub';

const size = 650;
const people = [
  'Name,Ticket code,Workshop',
  ...Array.from({ length: size }, (_, at) => `Given${at} Family${size - at},T${at},W${at % 3}`),
].join('\n');
const room = (id: string, rules = {}) => ({ ...mainEntrance, id, name: id, ...rules });
const booked = (value: string) => ({ requires: { field: { column: 'Workshop' }, anyOf: [value] } });
const changesOfRules = [
  [mainEntrance, room('a', booked('W0')), room('b')],
  [mainEntrance, room('a', { ...booked('W1'), exclusive: true }), room('b', { exclusive: true })],
  [mainEntrance, room('a', booked('W1')), room('b', { exclusive: true, eachDay: true })],
  [{ ...mainEntrance, eachDay: true }, room('a', booked('W1')), room('b', { handOut: {} })],
];

const tablesOf = ({ store: { db, replica } }) => ({
  tallies: replica.tallies(),
  listed: db.all(
    `SELECT id, status, admitted_to, open_stays, standing, first_day, last_day
     FROM listed JOIN records USING (row) ORDER BY sort_key, id`,
  ),
});

test('a desk goes on checking people in while it counts again, through further changes of the rules', async () => {
  const hub = await startTestHub('SQLite');
  await hub.importFile(people);
  await hub.api('PUT', '/settings/lists', [mainEntrance, room('a'), room('b')]);
  const desk = await hub.addStation('organiser');
  const ids = desk.directory.everyone().map(({ id }) => id);
  const random = seededRandom(1);
  const passSome = (count: number) => {
    for (let done = 0; done < count; done++)
      desk.pass(
        pick(ids, random),
        pick(['main', 'a', 'b'], random),
        random() < 0.8 ? 'in' : 'out',
        true,
      );
  };
  const save = (section: string, value) =>
    desk.pending.submit({ type: 'setting.save', subjectId: section, payload: { section, value } });
  const [recount, order] = desk.store.backlogs;
  passSome(400);

  // Nothing is awaited here, so the steps come only where the test takes them.
  for (const lists of changesOfRules) {
    save('lists', lists);
    expect(recount!.hasWork()).toBe(true);
    for (let step = 0; step < 3; step++) {
      passSome(20);
      void desk.attendees.post({
        name: 'Walk-in Zed',
        someoneElse: true,
        extras: { Workshop: 'W1' },
      });
      recount!.step();
    }
  }
  save('languages', { ...defaultEventLanguages, sortBy: 'family' });
  expect(order!.hasWork()).toBe(true);
  await hub.settle();
  await desk.indexed();

  expect(
    desk.directory.rows({ query: '', filter: 'all', listId: 'main', offset: 0, limit: 1 }).rows,
  ).toMatchObject([{ attendee: { name: `Given${size - 1} Family1` } }]);
  const newcomer = await hub.addStation('registrar');
  await newcomer.indexed();
  expect(tablesOf(desk)).toEqual(tablesOf(newcomer));
  expect(desk.live.tallies).toEqual(desk.store.replica.tallies());
  expect(withRoomsAt(desk.live.tallies, desk.store.doorRules(), desk.now())).toEqual(
    (await hub.api('GET', '/summary')).body.tallies,
  );
});
