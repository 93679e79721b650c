import { describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { scopeAt } from '#shared/checkIn/doorRules';
import { periodAt } from '#shared/checkIn/stays';
import { stockOf } from '#shared/counts/stock';
import { attendeeFilters, filterCounts, withRoomsAt } from '#shared/counts/tallies';
import { untitledEvent } from '#shared/settings/eventDetails';
import { bookSeat } from '#electron/station/checkIn/bookSeat';
import { paperListOf } from '#electron/station/printing/paperList';
import { addStationOf, loadRelease } from '../../support/released';
import { listedRowOf } from '../../support/listedRow';
import { databases, startTestHub } from '../../support/testHub';

const [friday, saturday, sunday] = ['2027-05-14', '2027-05-15', '2027-05-16'];
const main = { ...mainEntrance, eachDay: true };
const rust = {
  ...mainEntrance,
  id: 'rust',
  name: 'Rust',
  capacity: 3,
  requires: { field: { column: 'Workshops' }, anyOf: ['Rust'] },
};
const shirt = {
  ...mainEntrance,
  id: 'shirt',
  name: 'Shirt',
  handOut: { by: { column: 'Size' }, stock: { M: 5, L: 1 } },
};
const people = `Name,Ticket code,Ticket type,Valid from,Valid until,Workshops,Size
Ada,A,General,,,"Polars, Rust",L
Bo,B,General,,,Rust in depth,l
Cy,C,Sunday pass,,,Rust,M
Di,D,General,${saturday},${saturday},,M
Ed,E,General,,,,Tall
`;

async function conference(database = 'SQLite') {
  const time = { now: 0 };
  const at = (day: string, clock: string) => (time.now = Date.parse(`${day}T${clock}+02:00`));
  at(friday, '09:00');
  const hub = await startTestHub(database, { clock: () => time.now });
  const save = async (section: string, value) => {
    expect((await hub.api('PUT', `/settings/${section}`, value)).status).toBe(204);
    await hub.settle();
  };
  await save('event', { ...untitledEvent, timeZone: 'Europe/Berlin' });
  await hub.importFile(people);
  const clocks = { wall: () => time.now, steady: () => time.now };
  const add = (role: string, name: string) => hub.addStation(role, name, { clocks });
  const desk = await add('registrar', 'North');
  // The rules come after the people, so that hub and desk have to count again.
  await save('lists', [main, rust, shirt]);
  await save('ticketTypes', [{ name: 'Sunday pass', days: [sunday] }]);
  const [ada, bo, cy, di, ed] = [...'ABCDE'].map((code) => desk.directory.withCode(code)!.id);

  /** Whom each filter shows. The counts must agree with the rows, and the desk's with the hub's. */
  async function shown(listId: string) {
    await hub.settle();
    const [rules, now, { tallies }] = [desk.store.doorRules(), desk.now(), desk.live];
    expect(withRoomsAt(tallies, rules, now)).toEqual(
      (await hub.api('GET', '/summary')).body.tallies,
    );
    const scope = { ...scopeAt(listId, rules, now), period: periodAt(listId, rules, now) };
    const counts = filterCounts(tallies, scope, rules);
    return Object.fromEntries(
      attendeeFilters.map((filter) => {
        const { rows } = desk.directory.page({ query: '', filter, ...scope, offset: 0, limit: 9 });
        const listed = desk.directory.rows({ query: '', filter, ...scope, offset: 0, limit: 9 });
        expect(listed.rows).toEqual(rows.map((row) => listedRowOf(row, scope, rules)));
        expect([filter, counts[filter]]).toEqual([filter, rows.length]);
        return [filter, rows.map(({ attendee }) => attendee.name).join()];
      }),
    );
  }
  const byApi = async (ticketCode: string, more = {}) =>
    (await hub.api('POST', '/check-ins', { ticketCode, ...more })).body;
  return { hub, desk, add, at, save, shown, byApi, ada, bo, cy, di, ed };
}

describe.each(databases)('who may go where, on %s', (database) => {
  test('a day ticket gets the same verdict from the API, an offline desk and a kiosk, and is expected on its day', async () => {
    const { hub, desk, add, at, shown, byApi, cy, di } = await conference(database);
    const kiosk = await add('self-service', 'Kiosk');
    expect((await shown('main'))['not-arrived']).toBe('Ada,Bo,Ed');
    for (const station of [desk, kiosk]) station.goOffline();
    expect(await byApi('C')).toMatchObject({
      verdict: 'wrong-list',
      reason: 'not-valid-now',
      checkIn: null,
    });
    expect(desk.admit(di).verdict).toMatchObject({ when: { days: [saturday] } });
    expect(['C', 'D'].map((code) => kiosk.selfService.scan([code]).kind)).toEqual([
      'see-desk',
      'see-desk',
    ]);
    expect(desk.admit(cy, ['not-valid-now']).attendee.checkIns).toMatchObject([
      { override: 'wrong-list', overridden: ['not-valid-now'] },
    ]);
    for (const station of [desk, kiosk]) station.goOnline();
    expect(await shown('main')).toMatchObject({ arrived: 'Cy', 'not-arrived': 'Ada,Bo,Ed' });

    at(saturday, '09:00');
    expect((await shown('main'))['not-arrived']).toBe('Ada,Bo,Di,Ed');
    expect(kiosk.selfService.scan(['D']).kind).toBe('welcome');
    const noShows = (await hub.api('GET', `/attendance?listId=main&day=${friday}`)).text.match(
      /\w+(?=,,,.*no-show)/g,
    );
    expect(noShows).toEqual(['Ada', 'Bo', 'Ed']);
  });

  test('a workshop admits and expects those who booked, and a desk books while a seat is free', async () => {
    const { hub, desk, add, save, shown, byApi, bo, ed } = await conference(database);
    const kiosk = await add('self-service', 'Kiosk');
    expect((await shown('rust'))['not-arrived']).toBe('Ada,Cy');
    expect(await byApi('B', { listId: 'rust' })).toMatchObject({
      verdict: 'wrong-list',
      reason: 'not-booked',
    });
    kiosk.preferences.listId = desk.preferences.listId = 'rust';
    expect(['A', 'B'].map((code) => kiosk.selfService.scan([code]).kind)).toEqual([
      'welcome',
      'see-desk',
    ]);
    expect(JSON.stringify(kiosk.directory.everyone())).not.toMatch(/Polars|depth|Tall/);

    desk.goOffline();
    expect((await bookSeat(desk, bo))[0].verdict.kind).toBe('welcome');
    await expect(bookSeat(desk, ed)).rejects.toThrow('Every seat is booked.');
    desk.goOnline();
    expect(await shown('rust')).toMatchObject({ arrived: 'Ada,Bo', 'not-arrived': 'Cy' });
    expect((await hub.api('GET', `/attendees/${bo}`)).body.extras.Workshops).toBe(
      'Rust in depth, Rust',
    );

    await save('lists', [
      main,
      { ...rust, requires: { ...rust.requires, anyOf: ['Polars'] } },
      shirt,
    ]);
    expect(await shown('rust')).toMatchObject({ arrived: 'Ada,Bo', 'not-arrived': '' });
  });

  test('a removed list that has check-ins keeps its name, its rules and its export, and admits nobody', async () => {
    const { hub, desk, save, shown, byApi, ada } = await conference(database);
    const [a, b, unused] = ['a', 'b', 'unused'].map((id) => ({
      ...mainEntrance,
      id,
      name: `Room ${id}`,
      exclusive: true,
    }));
    await save('lists', [main, a, b, unused]);
    for (const listId of ['a', 'b']) desk.pass(ada, listId, 'in');
    await hub.settle();
    await save('lists', [main, a]);
    expect(desk.settings().lists).toEqual([main, a, { ...b, archived: true }]);
    expect([(await shown('a')).inside, desk.doorService.door().list.id]).toEqual(['', 'main']);
    expect((await hub.api('GET', '/attendance')).text).toMatch(/Room b,.*Ada,.*attended/);
    expect(await byApi('B', { listId: 'b' })).toMatchObject({ status: 400, field: 'listId' });
  });
});

test('a hand-out counts against its stock, once for each thing given, and is no arrival', async () => {
  const { desk, add, shown, ada, bo, ed } = await conference();
  const table = await add('registrar', 'Shirt table');
  const stock = async () => {
    await shown('shirt');
    return stockOf(
      shirt,
      desk.live.tallies,
      { listId: 'shirt', day: null },
      desk.store.doorRules(),
    ).map(Object.values);
  };
  expect(await stock()).toEqual([
    ['M', 5, 2],
    ['L', 1, 2],
    ['', null, 1],
  ]);

  desk.preferences.printOnCheckIn = true;
  for (const id of [ada, ed])
    expect(desk.doorService.handOut(id, 'shirt').result.verdict.kind).toBe('welcome');
  expect([(await shown('main')).arrived, desk.live.tallies.headcount, desk.printed]).toEqual([
    '',
    undefined,
    [],
  ]);
  expect(table.pass(ada, 'shirt', 'out').verdict).toMatchObject({
    kind: 'already-in',
    first: { stationName: 'North' },
  });
  desk.admit(ada);
  expect(desk.printed).toHaveLength(1);

  table.goOffline();
  table.admit(bo);
  desk.doorService.handOut(bo, 'shirt');
  table.goOnline();
  expect(await stock()).toEqual([
    ['M', 5, 2],
    ['L', -2, 0],
  ]);
  expect(desk.attention.list().conflicts).toMatchObject([{ conflict: { kind: 'admitted-twice' } }]);
});

test('rooms empty by the main entrance, at closing and overnight, and the roll says where people are', async () => {
  const { hub, desk, at, save, shown, ada, bo, ed } = await conference();
  const hall = { ...mainEntrance, id: 'hall', name: 'Hall', closesAt: `${friday}T12:00:00+02:00` };
  await save('lists', [mainEntrance, hall, { ...mainEntrance, id: 'bar', name: 'Bar' }]);
  for (const id of [ada, bo])
    for (const listId of ['main', 'bar', 'hall']) desk.pass(id, listId, 'in');
  desk.pass(ed, 'bar', 'in');
  desk.pass(bo, 'main', 'out');
  const inside = async () => {
    const names = [];
    for (const listId of ['main', 'hall', 'bar']) names.push((await shown(listId)).inside);
    return names;
  };
  expect(await inside()).toEqual(['Ada', 'Ada', 'Ada,Ed']);

  at(friday, '12:30');
  expect(await inside()).toEqual(['Ada', '', 'Ada,Ed']);
  const roll = await paperListOf(desk.store, {
    listId: 'main',
    sheet: 'A4',
    now: desk.now(),
    roll: { knownAt: null },
  });
  expect(roll.rows.map(({ name, lastSeen }) => `${name} ${lastSeen.list}`)).toEqual([
    'Ada Bar',
    'Ed Bar',
  ]);

  at(saturday, '08:00');
  expect(await inside()).toEqual(['Ada', '', '']);
  const { tallies } = (await hub.api('GET', '/summary')).body;
  expect([tallies['inside:bar'], tallies['arrived:bar']]).toEqual([undefined, 3]);
});

test('a released desk keeps the rules that it cannot see, and is not offered an archived list', async () => {
  const { hub, desk, save, ada } = await conference();
  desk.pass(ada, 'rust', 'in');
  await hub.settle();
  const old = await addStationOf(await loadRelease(2), hub, 'organiser');
  await hub.settle(old);
  const saveThere = (section: string, value) =>
    old.pending.submit({ type: 'setting.save', subjectId: section, payload: { section, value } });
  saveThere('ticketTypes', [{ name: 'General', colour: '#112233', alert: null }]);
  saveThere('lists', [main, { ...mainEntrance, id: 'shirt', name: 'T-shirt' }]);
  await hub.settle(old);

  const { lists, ticketTypes } = (await hub.api('GET', '/settings')).body;
  expect(ticketTypes).toMatchObject([{ name: 'General' }, { name: 'Sunday pass', days: [sunday] }]);
  expect(lists).toEqual([main, { ...shirt, name: 'T-shirt' }, { ...rust, archived: true }]);
  expect(old.settings().lists.map(({ id }) => id)).toEqual(['main', 'shirt']);
  await save('lists', [main, shirt, rust]);
  await hub.settle(old);
  expect(old.settings().lists).toHaveLength(3);
});
