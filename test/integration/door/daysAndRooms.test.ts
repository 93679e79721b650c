import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { breakdownBy } from '#shared/counts/attendance';
import { attendeeFilters, doorTally, filterCounts, withRoomsAt } from '#shared/counts/tallies';
import { untitledEvent } from '#shared/settings/eventDetails';
import { listBreakdown } from '#electron/station/observers/listBreakdown';
import { databases, startTestHub } from '../../support/testHub';

const [monday, tuesday] = ['2026-05-04', '2026-05-05'];
const room = (id: string, exclusive = true) => ({ ...mainEntrance, id, name: id, exclusive });

async function conference(database, lists) {
  const time = { now: 0 };
  /** On the venue's clocks. */
  const at = (day: string, clock: string) => (time.now = Date.parse(`${day}T${clock}+09:00`));
  at(monday, '09:00');
  const hub = await startTestHub(database, { clock: () => time.now });
  await hub.api('PUT', '/settings/event', { ...untitledEvent, timeZone: 'Asia/Tokyo' });
  await hub.importFile(
    'Name,Ticket code,Ticket type,Status\nAda,A,Speaker,paid\nBo,B,General,paid\nCy,C,General,cancelled\nDi,D,General,cancelled\nEd,E,General,unpaid\n',
  );
  const addDesk = (name: string) =>
    hub.addStation('registrar', name, { clocks: { wall: () => time.now, steady: () => time.now } });
  const desk = await addDesk('North');
  const setLists = (value) => hub.api('PUT', '/settings/lists', value).then(() => hub.settle());
  await setLists(lists);
  const [ada, bo, cy] = ['A', 'B', 'C'].map((code) => desk.directory.withCode(code)!.id);

  /** The desk's counts, which must be the hub's. */
  async function tallies() {
    await hub.settle();
    const { tallies: hubs, breakdown } = (await hub.api('GET', '/summary')).body;
    const own = withRoomsAt(desk.live.tallies, desk.store.doorRules(), desk.now());
    expect([own, desk.store.replica.breakdown('main')]).toEqual([hubs, breakdown]);
    return hubs;
  }
  const inside = async (...ids: string[]) => {
    const counts = await tallies();
    return ids.map((listId) => doorTally(counts, 'inside', { listId, day: null }));
  };
  return { hub, desk, addDesk, at, setLists, tallies, inside, ada, bo, cy };
}

describe.each(databases)('days and rooms, on %s', (database) => {
  test('a list that starts afresh welcomes people back after four in the morning, with no second badge', async () => {
    const { hub, desk, at, tallies, ada } = await conference(database, [
      { ...mainEntrance, eachDay: true },
    ]);
    const byApi = async (ticketCode: string) =>
      (await hub.api('POST', '/check-ins', { ticketCode })).body.verdict;
    desk.preferences.printOnCheckIn = true;
    expect([desk.admit(ada).verdict, await byApi('B')]).toEqual([{ kind: 'welcome' }, 'welcome']);
    await hub.settle();
    at(tuesday, '03:59');
    expect([desk.admit(ada).verdict.kind, await byApi('B')]).toEqual(['already-in', 'already-in']);
    at(tuesday, '04:00');
    expect(desk.pass(ada, 'main', 'out').verdict.kind).toBe('not-inside');
    expect(desk.pass(ada, 'main', 'in').verdict).toEqual({ kind: 'welcome', isBack: true });
    expect(desk.admit(ada).verdict.kind).toBe('already-in');

    const counts = await tallies();
    expect(
      [monday, tuesday, null].map((day) => doorTally(counts, 'arrived', { listId: 'main', day })),
    ).toEqual([2, 1, 2]);
    expect(breakdownBy(desk.store.replica.breakdown('main'), 'slot', null)).toEqual([
      ['2026-05-04T00:00:00.000Z', 2],
      ['2026-05-04T19:00:00.000Z', 1],
    ]);
    expect([desk.printed.length, desk.attention.list().conflicts, await byApi('B')]).toEqual([
      1,
      [],
      'welcome',
    ]);
  });

  test('without the setting the second morning is "already in", and turning it on counts the first day too', async () => {
    const { hub, desk, addDesk, at, setLists, tallies, ada, bo } = await conference(database, [
      mainEntrance,
    ]);
    const south = await addDesk('South');
    south.goOffline();
    for (const id of [ada, bo]) desk.admit(id);
    await hub.settle(desk);
    at(tuesday, '09:00');
    south.admit(bo);
    south.goOnline();
    await tallies();
    expect([desk.admit(ada).verdict.kind, desk.attention.list().conflicts.length]).toEqual([
      'already-in',
      1,
    ]);

    await setLists([{ ...mainEntrance, eachDay: true }]);
    expect(doorTally(await tallies(), 'inside', { listId: 'main', day: tuesday })).toBe(1);
    expect([desk.admit(ada).verdict.kind, desk.attention.list().conflicts.length]).toEqual([
      'welcome',
      0,
    ]);
    // There, both check-ins were on Monday.
    await hub.api('PUT', '/settings/event', { ...untitledEvent, timeZone: 'Europe/Berlin' });
    expect(doorTally(await tallies(), 'arrived', { listId: 'main', day: '2026-05-03' })).toBe(2);
  });

  test('entering an exclusive list leaves the others, in whatever order the hub hears of it', async () => {
    const { desk, addDesk, at, inside, ada } = await conference(database, [
      mainEntrance,
      room('a'),
      room('b'),
      room('bar', false),
    ]);
    const south = await addDesk('South');
    south.goOffline();
    for (const listId of ['main', 'bar']) desk.pass(ada, listId, 'in');
    south.pass(ada, 'a', 'in');
    at(monday, '10:00');
    const { factId } = desk.pass(ada, 'b', 'in');
    south.goOnline();
    expect(await inside('main', 'bar', 'a', 'b')).toEqual([1, 1, 0, 1]);
    desk.doorService.undo([{ attendeeId: ada, factId }]);
    expect(await inside('a', 'b')).toEqual([1, 0]);
    desk.pass(ada, 'b', 'in');
    expect(desk.pass(ada, 'a', 'in').verdict).toEqual({ kind: 'welcome' });
    expect([await inside('a', 'b'), desk.attention.list().conflicts]).toEqual([[1, 0], []]);
  });

  test('a rule that is changed for one room counts its people again, and leaves the others’ counts', async () => {
    const rooms = (isExclusive: boolean) => [mainEntrance, room('a'), room('b', isExclusive)];
    const { desk, setLists, inside, ada, bo } = await conference(database, rooms(false));
    for (const listId of ['main', 'a', 'b']) desk.pass(ada, listId, 'in');
    for (const listId of ['main', 'a']) desk.pass(bo, listId, 'in');
    expect(await inside('main', 'a', 'b')).toEqual([2, 2, 1]);
    await setLists(rooms(true));
    expect(await inside('main', 'a', 'b')).toEqual([2, 1, 1]);
    await setLists(rooms(false));
    expect(await inside('main', 'a', 'b')).toEqual([2, 2, 1]);
  });

  test('a dashboard gets any list’s counts, and the export has times in and out and the no-shows', async () => {
    const lists = [
      { ...mainEntrance, eachDay: true },
      { ...room('a'), ticketTypes: ['Speaker'] },
      room('b'),
    ];
    const { hub, desk, at, ada, bo } = await conference(database, lists);
    for (const id of [ada, bo]) desk.admit(id);
    desk.pass(ada, 'a', 'in');
    await hub.settle();
    at(monday, '11:00');
    desk.pass(ada, 'b', 'in');
    desk.pass(bo, 'main', 'out');
    await hub.settle();
    at(tuesday, '08:30');
    desk.pass(ada, 'main', 'in');
    const dashboard = await hub.addStation('dashboard');
    await hub.settle();
    expect(breakdownBy(await listBreakdown(dashboard, 'a'), 'type', monday)).toEqual([
      ['Speaker', 1],
    ]);
    dashboard.goOffline();
    expect(breakdownBy(await listBreakdown(dashboard, 'main'), 'desk', tuesday)).toEqual([
      ['North', 1],
    ]);

    const rows = async (query: string) =>
      (await hub.api('GET', `/attendance?${query}`)).text
        .trim()
        .split('\r\n')
        .slice(1)
        .map((line) => {
          const [, day, , name, , , , , attendance, start, end] = line.split(',');
          return [day, name, attendance, start!.slice(11, 16), end!.slice(11, 16)].join(' ').trim();
        });
    expect(await rows('listId=main')).toEqual([
      ...['Ada attended 09:00', 'Bo attended 09:00 11:00', 'Ed no-show'].map(
        (row) => `${monday} ${row}`,
      ),
      ...['Ada attended 08:30', 'Bo no-show', 'Ed no-show'].map((row) => `${tuesday} ${row}`),
    ]);
    expect(await rows('listId=a')).toEqual([`${monday} Ada attended 09:00 11:00`]);
    expect(await rows(`day=${tuesday}`)).toHaveLength(3);
    expect((await hub.api('GET', '/attendance?listId=z')).body).toMatchObject({
      status: 400,
      field: 'listId',
    });
  });
});

test('not arrived, arrived and cancelled add up to all, for a day and for a ticket type', async () => {
  const { desk, at, tallies, ada, bo, cy } = await conference('SQLite', [
    { ...mainEntrance, eachDay: true },
  ]);
  desk.admit(bo);
  await tallies();
  at(tuesday, '09:00');
  desk.admit(ada);
  desk.admit(cy, true);
  const scope = { listId: 'main', day: tuesday };
  const page = (filter, ticketType?: string) =>
    desk.directory.page({ query: '', filter, ticketType, ...scope, offset: 0, limit: 9 });
  const counts = { all: 5, 'not-arrived': 2, arrived: 2, pending: 1, cancelled: 1, inside: 2 };
  expect(filterCounts(await tallies(), scope)).toEqual(counts);
  expect(attendeeFilters.map((filter) => page(filter).rows.length)).toEqual(Object.values(counts));
  expect(page('arrived', 'General')).toMatchObject({
    rows: [{ attendee: { name: 'Cy' } }],
    counts: { ...counts, all: 4, arrived: 1, inside: 1 },
  });
});

test('looking up records nothing, and notes from two desks are both kept', async () => {
  const { hub, desk, addDesk, ada } = await conference('SQLite', [mainEntrance]);
  const south = await addDesk('South');
  south.goOffline();
  desk.preferences.direction = 'out';
  expect(
    ['A', 'C', 'Z'].map(
      (code) => desk.doorService.scan([code], { isLookUp: true }).results[0].verdict.kind,
    ),
  ).toEqual(['welcome', 'cancelled', 'unknown']);
  const note = (at, id: string, text: string | null) =>
    at.pending.submit({ type: 'attendee.note', subjectId: ada, payload: { id, text } });
  const mistaken = randomUUID();
  note(desk, mistaken, 'Wrong person');
  note(desk, randomUUID(), 'Lost her badge');
  note(south, randomUUID(), '=Paid cash');
  note(desk, mistaken, null);
  south.goOnline();
  await hub.settle();
  const { notes, checkedIn } = (await hub.api('GET', `/attendees/${ada}`)).body;
  expect([notes.sort(), checkedIn]).toEqual([['=Paid cash', 'Lost her badge'], false]);
  expect(JSON.stringify(south.directory.get(ada))).not.toContain('Wrong person');
});
