import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { version } from '#package';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { occupancyOf } from '#shared/counts/tallies';
import { mayPerform, operationSchema } from '#shared/protocol/operations';
import { untitledEvent } from '#shared/settings/eventDetails';
import { day, hour, instantOf, minute } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { backUp, loseHost } from '../../support/hostLoss';
import { openPhone } from '../../support/phone';
import { loadRelease, stationOf } from '../../support/released';
import { operation } from '../../support/stations';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const people = `Name,Email,Company,Ticket code,Ticket type,Status,Alert,Workshops,Size,Passport
Ada Quill,ada@example.org,Acme,CODE-ADA1,General,valid,,"Polars, Rust",L,P-77001
Bo Marsh,bo@example.org,Acme,CODE-BO22,General,valid,Write to bo@example.org about CODE-BO22,,M,P-77002
Cy Ferro,cy@example.org,Acme,CODE-CY33,Sunday pass,valid,,Rust,M,P-77003
Di Vrana,di@example.org,Acme,CODE-DI44,General,cancelled,,Rust,M,P-77004
Ed Okoro,ed@example.org,Acme,CODE-ED55,General,valid,,Rust,L,P-77005
Ed Okoro,ed2@example.org,Acme,CODE-ED66,General,pending,,,S,P-77006
`;
const codes = people.match(/(?<=Acme,)CODE-\w+/g)!;
const rust = {
  ...mainEntrance,
  id: 'rust',
  name: 'Rust',
  capacity: 1,
  requires: { field: { column: 'Workshops' }, anyOf: ['Rust'] },
};
const shirt = {
  ...mainEntrance,
  id: 'shirt',
  name: 'Shirt',
  handOut: { by: { column: 'Size' }, stock: { M: 5, L: 1 } },
};

async function conference(database = 'SQLite') {
  const time = { now: Date.parse('2027-05-14T09:00:00Z') };
  const clock = () => time.now;
  const hub = await startTestHub(database, { clock });
  async function save(section: string, value) {
    expect((await hub.api('PUT', `/settings/${section}`, value)).status).toBe(204);
    await hub.settle();
  }
  const days = { firstDay: '2027-05-14', lastDay: '2027-05-16', timeZone: 'UTC' };
  await save('event', { ...untitledEvent, ...days });
  await hub.importFile(people);
  await save('lists', [mainEntrance, rust, shirt]);
  await save('ticketTypes', [{ name: 'Sunday pass', days: ['2027-05-16'] }]);

  const linkAt = async (at: TestHub, listId?: string) =>
    (await at.api('POST', '/invitations', { role: 'door', listId })).body.secret;

  async function addPhone(
    name: string,
    { at = hub, listId = undefined, wall = clock, luggage = undefined } = {},
  ) {
    const phone = await openPhone(at.url, { wall, steady: clock });
    onTestFinished(phone.close);
    if (luggage) await phone.station.unpack(luggage);
    await phone.station.join(await linkAt(at, listId), name);
    at.stations.push(phone);
    await at.settle(phone);
    return phone;
  }
  const addDesk = () =>
    hub.addStation('registrar', 'Desk', { clocks: { wall: clock, steady: clock } });
  const later = (ms = minute) => (time.now += ms);
  return { hub, clock, save, linkAt, addPhone, addDesk, later };
}

const factsAt = async (hub: TestHub, ticketCode: string) =>
  (await hub.attendees()).find((each) => each.ticketCode === ticketCode)!.checkIns;

const standAt = (phone, listId: string, direction = 'in') =>
  phone.station.store.save({ values: { door: { listId, direction } } });

describe.each(databases)('a phone, with the hub on %s', (database) => {
  test('is listed with its version, which a malformed one does not replace', async () => {
    const { hub, addPhone } = await conference(database);
    await addPhone('North door');
    const poll = hub.clientFor((await hub.enrolAs('door', 'South door')).token);
    expect((await poll('GET', '/changes?waiting=0&format=3&version=0.4.0-rc.1')).status).toBe(200);
    expect((await poll('GET', '/changes?waiting=0&format=3&version=%00')).status).toBe(400);
    expect((await hub.api('GET', '/stations')).body.items).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ name: 'North door', version }),
        expect.objectContaining({ name: 'South door', version: '0.4.0-rc.1' }),
      ]),
    );
  });

  test('gives the verdicts and the counts that a desk gives, at every door', async () => {
    const { hub, addPhone, addDesk, later } = await conference(database);
    const [phone, desk] = [await addPhone('North door'), await addDesk()];
    desk.goOffline();
    const kinds = new Set();
    for (const [listId, direction] of [
      ['main', 'in'],
      ['main', 'in'],
      ['rust', 'in'],
      ['shirt', 'in'],
      ['main', 'out'],
    ]) {
      await standAt(phone, listId, direction);
      for (const code of codes) {
        later();
        const { verdict } = await phone.station.scan(code, false);
        const theirs = desk.pass(desk.directory.withCode(code)!.id, listId, direction).verdict;
        const plain = ({ first, ...rest }) => ({ ...rest, firstAt: first?.at });
        expect(plain(verdict), `${code} ${listId} ${direction}`).toEqual(plain(theirs));
        kinds.add(verdict.kind);
      }
      const { list, rules } = phone.station.door()!;
      const inside = (tallies) => occupancyOf(list, tallies, rules, desk.now()).inside;
      await expect
        .poll(() => inside(desk.live.tallies))
        .toBe(inside(phone.station.store.tallies()));
    }
    expect(kinds.size).toBeGreaterThanOrEqual(7);
    await hub.settle(phone);
    expect(await factsAt(hub, 'CODE-ADA1')).toMatchObject(
      ['main', 'rust', 'shirt', 'main'].map((listId) => ({ listId, stationName: 'North door' })),
    );
  });

  test('is sent no address, code, id or unchosen column, in any answer', async () => {
    const { hub, save, addPhone } = await conference(database);
    await save('verdict', { fields: ['email', 'ticketCode'] });
    const phone = await addPhone('North door');
    await phone.verdictOf('CODE-BO22');
    await hub.settle();
    const everything = () => JSON.stringify([phone.heard, phone.storage.saved]);
    expect(everything()).toContain('Write to … about …');
    expect(everything()).not.toMatch(/example\.org|CODE-|P-770|Passport|Acme|Polars/i);
    for (const { id } of await hub.attendees()) expect(everything()).not.toContain(id);

    await save('verdict', { fields: [{ column: 'Passport' }] });
    await expect.poll(() => phone.station.find('ada')[0]?.extras.Passport).toBe('P-77001');
    await save('verdict', { fields: [] });
    await expect.poll(() => JSON.stringify(phone.storage.saved)).not.toContain('P-770');

    const [{ id }] = await hub.attendees();
    await hub.api('POST', '/operations', { operations: [operation('attendee.erase', id, {})] });
    await hub.settle();
    await expect.poll(() => JSON.stringify(phone.storage.saved)).not.toContain('Quill');
  });

  test('works offline through a reload, sends each scan once, and a double admission needs attention', async () => {
    const { hub, addPhone, addDesk, later } = await conference(database);
    const [phone, desk] = [await addPhone('North door'), await addDesk()];
    phone.setOnline(false);
    desk.admit(desk.directory.withCode('CODE-ADA1')!.id);
    later();
    expect([await phone.verdictOf('CODE-ADA1'), await phone.verdictOf('code-ed55')]).toEqual([
      'welcome',
      'welcome',
    ]);
    await phone.reload();
    expect(phone.station.store.waiting()).toHaveLength(2);
    expect(await phone.verdictOf('CODE-ED55')).toBe('already-in');
    phone.setOnline(true);
    await hub.settle();
    expect(await factsAt(hub, 'CODE-ED55')).toHaveLength(1);
    await expect.poll(() => JSON.stringify(desk.live.attention)).toMatch(/Ada Quill.*North door/);
  });

  test('gives its scans again to a hub that was restored, in place or at another address', async () => {
    const { hub, clock, addPhone, later } = await conference(database);
    const phone = await addPhone('North door');
    const backup = await backUp(hub);
    await phone.verdictOf('CODE-ADA1');
    const { attendee, factId } = await phone.station.scan('CODE-ED55', false);
    await hub.settle();
    await restoreBackup(backup, hub.folder, hub.place.url);
    await expect.poll(() => factsAt(hub, 'CODE-ADA1')).toHaveLength(1);

    const next = await loseHost(hub, backup, database, { clock });
    later();
    await phone.station.undo(attendee.id, factId);
    await phone.verdictOf('CODE-BO22');
    const luggage = phone.station.pack();
    const moved = await addPhone(luggage.name, { at: next, luggage });
    const kindsOf = async (code) => (await factsAt(next, code)).map(({ kind }) => kind);
    expect(await Promise.all(['CODE-ADA1', 'CODE-ED55', 'CODE-BO22'].map(kindsOf))).toEqual([
      ['in'],
      ['in', 'undo'],
      ['in'],
    ]);
    expect(await moved.verdictOf('CODE-ADA1')).toBe('already-in');
  });
});

test('a link serves many phones until the event is over or it is withdrawn, and a revoked phone deletes its copy', async () => {
  const { hub, linkAt, addPhone, later } = await conference();
  const join = async (secret) =>
    (await hub.clientFor(null)('POST', '/join', { secret, name: 'Door' })).status;
  const withdrawn = await linkAt(hub);
  const [{ id }] = (await hub.api('GET', '/phone-links')).body.items;
  const secret = await linkAt(hub);
  await hub.api('DELETE', `/phone-links/${id}`);
  later(2 * day);
  expect([await join(secret), await join(secret)]).toEqual([201, 201]);
  const refusal = await join('0'.repeat(16));
  expect(await join(withdrawn)).toBe(refusal);
  later(day);
  expect(await join(secret)).toBe(refusal);
  expect((await hub.api('POST', '/invitations', { role: 'door', listId: 'x' })).status).toBe(400);

  const phone = await addPhone('North door');
  await hub.api('DELETE', `/stations/${phone.station.store.values.membership.station.id}`);
  await expect.poll(() => phone.storage.saved.pages.flatMap(({ changes }) => changes)).toEqual([]);
  expect(phone.station.door()).toBeUndefined();
});

test('a phone may record and undo only its own check-ins, on its own list, and override nothing', async () => {
  const types = operationSchema.options.map(({ shape }) => shape.type.value);
  expect(types.filter((type) => mayPerform('door', type))).toEqual([
    'checkIn.record',
    'checkIn.undo',
  ]);

  const { hub, clock, addPhone } = await conference();
  const [bound, other] = [
    await addPhone('Rust door', { listId: 'rust' }),
    await addPhone('South door'),
  ];
  await standAt(bound, 'main');
  expect(bound.station.door()?.list.id).toBe('rust');
  await standAt(other, 'rust');
  const { attendee, factId } = await other.station.scan('CODE-ADA1', false);
  await hub.settle();

  const attempt = (type, payload, subjectId = attendee.id) =>
    operation(type, subjectId, payload, instantOf(clock()));
  const entry = { listId: 'rust', direction: 'in', override: null };
  const operations = [
    attempt('checkIn.record', { ...entry, listId: 'main' }),
    attempt('checkIn.record', { ...entry, override: 'already-in' }),
    attempt('checkIn.undo', { listId: 'rust', cancels: factId }),
    attempt('attendee.create', { name: 'Walk-in' }, randomUUID()),
    attempt('attendee.delete', { reviewed: [] }),
    attempt('attendee.erase', {}),
  ];
  const before = await hub.attendees();
  const api = hub.clientFor(bound.station.store.values.membership.token);
  const { refusals } = (await api('POST', '/operations', { operations })).body;
  expect(refusals.map(({ problem }) => problem.status)).toEqual(operations.map(() => 403));
  expect(await hub.attendees()).toEqual(before);

  await other.station.undo(attendee.id, factId);
  await hub.settle();
  expect(await bound.verdictOf('CODE-ADA1')).toBe('welcome');
});

test('Enter admits by a code or by one person’s whole name, and by nothing less', async () => {
  const { hub, addPhone } = await conference();
  const phone = await addPhone('North door');
  const entered = async (text) => (await phone.station.enter(text, false))?.verdict.kind;
  for (const doubtful of ['ada', 'Ada Quil', 'Ed Okoro'])
    expect(await entered(doubtful)).toBeUndefined();
  expect(await entered('CODE-NONE')).toBe('unknown');
  expect(await phone.verdictOf('CODE-ADA1', true)).toBe('welcome');
  expect(phone.station.store.operations()).toEqual([]);
  expect(await entered('quill ada')).toBe('welcome');
  // A badge without a ticket code carries the id.
  const bo = (await hub.attendees()).find(({ name }) => name === 'Bo Marsh')!;
  expect(await entered(bo.id)).toBe('welcome');
});

test('a scan that cannot be saved gets no verdict, and the next try does', async () => {
  const phone = await (await conference()).addPhone('North door');
  phone.storage.isFull = true;
  await expect(phone.verdictOf('CODE-ADA1')).rejects.toThrow('full');
  phone.storage.isFull = false;
  expect(await phone.verdictOf('CODE-ADA1')).toBe('welcome');
  expect(phone.storage.saved.operations).toHaveLength(1);
});

test('a phone whose clock is two days ahead, or is changed offline, goes by the hub’s time', async () => {
  const { hub, clock, addPhone, later } = await conference();
  let error = 2 * day;
  const phone = await addPhone('North door', { wall: () => clock() + error });
  expect(await phone.verdictOf('CODE-CY33')).toBe('wrong-list');
  phone.setOnline(false);
  error = -5 * hour;
  const at = instantOf(later());
  await phone.verdictOf('CODE-ADA1');
  later();
  phone.setOnline(true);
  await hub.settle();
  expect(await factsAt(hub, 'CODE-ADA1')).toMatchObject([{ at }]);
});

test.each([1, 2])('an organiser’s desk of format %i works beside a phone', async (format) => {
  const hub = await startTestHub();
  await hub.importFile(people);
  const enrolled = await hub.enrolAs('organiser');
  const old = stationOf(await loadRelease(format), hub, enrolled);
  const phone = await openPhone(hub.url);
  onTestFinished(phone.close);
  await phone.station.join(
    (await hub.api('POST', '/invitations', { role: 'door' })).body.secret,
    'Door',
  );
  await hub.settle(phone, old);
  await phone.verdictOf('CODE-ADA1');
  await hub.settle(phone, old);
  expect(old.directory.withKey('Ada Quill')[0].checkIns).toMatchObject([{ stationName: 'Door' }]);
  const { items } = (await hub.clientFor(enrolled.token)('GET', '/stations')).body;
  expect(items.map(({ role }) => role)).not.toContain('door');
});
