import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { day, hour, instantOf, minute } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { statusAt } from '#electron/network/peers';
import { joinHub } from '#electron/station/http/joinHub';
import { startCabCompany } from '../../simulation/cabCompany';
import { setUpEvent } from '../../simulation/setUpEvent';
import {
  addComputer,
  admissionsAt,
  guestList,
  homes,
  importAt,
  openHall,
  quickTimings,
  scanAt,
  servedBy,
  waitOutLoss,
  type Computer,
  type Hall,
} from '../../support/hall';
import { bytesIn, idOf } from '../../support/hostLoss';
import { onlyReceiving, operation } from '../../support/stations';

async function addCabs({ script }: Hall) {
  const cabs = await startCabCompany();
  onTestFinished(cabs.close);
  await setUpEvent(script.http, cabs.url);
  return cabs;
}

const bookAt = (computer: Computer, passengerName: string) =>
  computer.rides.book({
    id: randomUUID(),
    companyId: computer.settings().transportCompanies[0]!.id,
    passengerName,
    departureTime: instantOf(Date.now() + day),
  });

describe.each(homes)('with the hub on %s', (kind) => {
  test('a standby serves every door while the hub is gone, and all of it reaches the hub', async () => {
    const hall = await openHall(kind);
    const cabs = await addCabs(hall);
    const north = await hall.join('North', 'standby');
    const south = await hall.join('South');
    const kiosk = await hall.join('Kiosk', 'self-service');
    const wall = await hall.join('Wall', 'dashboard');

    await hall.home.switchOff();
    expect(scanAt(south, 'A-1').verdict.kind).toBe('welcome');
    await servedBy('North', north, south, kiosk, wall);
    scanAt(kiosk, 'B-2');
    await south.attendees.post({ name: 'Walk In' });
    bookAt(south, 'Ada Quill');
    await expect.poll(() => admissionsAt(kiosk, 'A-1')).toEqual(['South']);
    await expect.poll(() => admissionsAt(north, 'B-2')).toEqual(['Kiosk']);
    expect(scanAt(kiosk, 'A-1').verdict.kind).toBe('already-in');
    await expect.poll(() => wall.live.totalAttendeeCount).toBe(5);
    await expect
      .poll(() => south.store.outbox.waiting().map(({ type }) => type))
      .toEqual(['ride.request']);
    // Only the standby can now tell the hub of this check-in.
    await kiosk.switchOff();

    await hall.home.switchOn();
    await servedBy(hall.home.name, north, south, wall);
    await hall.settle();
    expect([admissionsAt(south, 'A-1'), admissionsAt(south, 'B-2')]).toEqual([
      ['South'],
      ['Kiosk'],
    ]);
    await expect.poll(() => south.rides.all().map(({ state }) => state)).toEqual(['booked']);
    expect([...cabs.bookings.values()]).toEqual([['CAB-1']]);
    expect(south.attention.list()).toMatchObject({ refusals: [], conflicts: [], offers: [] });
    await expect.poll(() => existsSync(eventFolder(north.folder).standInFile)).toBe(false);
  });
});

test('a standby that alone has lost the hub does not stand in', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  hall.lan.split(['North']);
  await servedBy('offline', north);
  await expect.poll(() => hall.lan.sent.some(({ path }) => path === '/stand-in')).toBe(true);
  await waitOutLoss();
  expect([north.servedBy(), existsSync(eventFolder(north.folder).standInFile)]).toEqual([
    'offline',
    false,
  ]);
});

test('a standby that hears the hub, or has only just lost it, turns a station away', async () => {
  const hall = await openHall('a desk', { ...quickTimings, lostMs: hour });
  const north = await hall.join('North', 'standby');
  const south = await hall.join('South');
  const { urls, pin } = south.store.state.get('roster')!.standbys[0]!;
  const access = { url: urls[0]!, pin, token: south.deskRole.access()!.token };
  const turn = () => hall.send(access, { method: 'POST', path: '/stand-in' });
  await expect(turn()).rejects.toThrow('not standing in');

  await hall.home.switchOff();
  await expect.poll(async () => (await statusAt(north.peers, access))?.state).toBe('ready');
  await expect(turn()).rejects.toThrow('not standing in');
});

test('moving to a standby and back fetches only what has changed', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const fetched = new Set<string>();
  south.setNetwork(async (request, send) => {
    const answer = await send();
    for (const { body } of JSON.parse(answer.toString()).changes) fetched.add(body.name);
    return answer;
  });
  await hall.home.switchOff();
  await servedBy('North', north, south);
  scanAt(north, 'A-1');
  await expect.poll(() => admissionsAt(south, 'A-1')).toEqual(['North']);
  await hall.home.switchOn();
  await hall.settle();
  expect([...fetched]).toEqual(['Ada Quill']);
});

test('what a standby had missed reaches the doors through the stations that have it', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const [south, kiosk] = [await hall.join('South'), await hall.join('Kiosk', 'self-service')];
  hall.lan.split(['North'], ['South']);
  scanAt(hall.desk, 'A-1');
  await importAt(hall.script.http, 'Name,Ticket code\nEd Late,E-5\n');
  const lists = [mainEntrance, { ...mainEntrance, id: 'lab', name: 'Lab' }];
  await hall.script.http({ method: 'PUT', path: '/settings/lists', body: lists });
  await expect.poll(() => kiosk.settings().lists).toHaveLength(2);
  await expect.poll(() => admissionsAt(kiosk, 'A-1')).toEqual(['Main desk']);

  await hall.home.switchOff();
  hall.lan.split();
  await servedBy('North', north, south, kiosk);
  await expect.poll(() => admissionsAt(south, 'A-1')).toEqual(['Main desk']);
  // The standby has neither, and the kiosk may give neither back. It keeps both for the hub's return.
  expect([kiosk.settings().lists.length, admissionsAt(kiosk, 'E-5')]).toEqual([2, []]);
  scanAt(kiosk, 'E-5');
  await expect.poll(() => kiosk.store.outbox.waitingCount()).toBe(0);

  await hall.home.switchOn();
  await hall.settle();
  expect(admissionsAt(south, 'E-5')).toEqual(['Kiosk']);
  expect(hall.desk.attention.list()).toMatchObject({ conflicts: [], offers: [] });
});

test("a standby grants no organiser's rights, and an organiser's changes wait for the hub", async () => {
  const hall = await openHall();
  const [north, office] = [
    await hall.join('North', 'standby'),
    await hall.join('Office', 'organiser'),
  ];
  await hall.home.switchOff();
  await servedBy('North', north, office);

  const save = { section: 'selfService', value: { walkIns: true } } as const;
  office.pending.submit({ type: 'setting.save', subjectId: 'selfService', payload: save });
  const ada = idOf(office, 'A-1');
  const waits = 'has to wait until the host is back';
  for (const attempt of [
    () => importAt(office.http, guestList),
    () => office.organiser().invite({ role: 'organiser' }),
    () => office.organiser().revoke(north.id),
    () => office.http({ method: 'POST', path: `/attendees/${ada}/erase` }),
    () =>
      office.http({
        method: 'POST',
        path: '/operations',
        body: { operations: [operation('attendee.erase', ada, {})] },
      }),
    () => office.delivered(),
  ])
    await expect(attempt()).rejects.toThrow(waits);
  scanAt(office, 'B-2');
  await expect.poll(() => admissionsAt(north, 'B-2')).toEqual(['Office']);
  expect(north.settings().selfService.walkIns).toBe(false);

  await hall.home.switchOn();
  await hall.settle();
  expect(north.settings().selfService.walkIns).toBe(true);
});

test('a hub that comes and goes does not take the stations back, but gets their work', async () => {
  const hall = await openHall('a desk', { ...quickTimings, steadyMs: hour });
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  for (const [mine, theirs] of [
    ['A-1', 'B-2'],
    ['C-3', 'D-4'],
  ] as const) {
    hall.lan.split(['Main desk']);
    await servedBy('North', north, south);
    scanAt(south, mine);
    scanAt(hall.desk, theirs);
    hall.lan.split();
    await expect.poll(() => admissionsAt(hall.desk, mine)).toEqual(['South']);
    await expect.poll(() => admissionsAt(south, theirs)).toEqual(['Main desk']);
    await waitOutLoss();
  }
  expect(south.events.filter((event) => /standby|back to the hub/.test(event))).toEqual([
    'using a standby',
  ]);
});

test('when the standby fails too, the next stands in, and the hall ends at one', async () => {
  const hall = await openHall();
  const [first, second] = [
    await hall.join('First', 'standby'),
    await hall.join('Second', 'standby'),
  ];
  const [south, west] = [await hall.join('South'), await hall.join('West')];
  await hall.home.switchOff();
  await servedBy('First', first, second, south, west);

  hall.lan.split(['First', 'West']);
  await servedBy('Second', second, south);
  scanAt(south, 'A-1');
  scanAt(west, 'B-2');
  await expect.poll(() => admissionsAt(second, 'A-1')).toEqual(['South']);
  hall.lan.split();
  await servedBy('First', first, second, south, west);
  await expect
    .poll(() => [admissionsAt(west, 'A-1'), admissionsAt(south, 'B-2')])
    .toEqual([['South'], ['West']]);

  await hall.home.switchOn();
  await hall.settle();
  expect([admissionsAt(hall.desk, 'A-1'), admissionsAt(hall.desk, 'B-2')]).toEqual([
    ['South'],
    ['West'],
  ]);
});

test('a standby that is restarted goes on standing in, with all that it had', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  await hall.home.switchOff();
  await servedBy('North', north, south);
  scanAt(south, 'A-1');
  await expect.poll(() => south.store.outbox.waitingCount()).toBe(0);
  await Promise.all([south.switchOff(), north.switchOff()]);
  north.switchOn();
  await servedBy('North', north);
  await expect.poll(() => admissionsAt(north, 'A-1')).toEqual(['South']);
});

test('when the standby is lost before the hub returns, the stations give back what it had', async () => {
  const hall = await openHall();
  const [north, kiosk] = [
    await hall.join('North', 'standby'),
    await hall.join('Kiosk', 'self-service'),
  ];
  await hall.home.switchOff();
  await servedBy('North', north, kiosk);
  scanAt(north, 'A-1');
  await expect.poll(() => admissionsAt(kiosk, 'A-1')).toEqual(['North']);
  await north.switchOff();
  await hall.home.switchOn();
  await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['North']);
});

test('an edit that both the hub and a standby receive does not overtake a later one', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const ada = idOf(south, 'A-1');
  const edit = (desk: Computer, minutesAgo: number, payload: object) => {
    const at = instantOf(Date.now() - minutesAgo * minute);
    const envelope = { id: randomUUID(), at, stamp: nextStamp(at, noStamp, desk.id) };
    desk.pending.submit({ type: 'attendee.update', subjectId: ada, payload }, envelope);
  };
  // The hub takes South's edits, and South never hears of that.
  south.goOffline();
  edit(south, 3, { company: 'Earlier' });
  edit(north, 2, { company: 'Later' });
  edit(south, 1, { preferredName: 'Addie' });
  const body = { operations: south.store.outbox.waiting() };
  await hall.send(south.deskRole.access()!, { method: 'POST', path: '/operations', body });
  await expect
    .poll(() => north.store.replica.confirmed('attendee', ada))
    .toMatchObject({ company: 'Later', preferredName: 'Addie' });

  await expect
    .poll(
      async () =>
        (await hall.desk.organiser().stations()).find(({ standby }) => standby)?.standby?.copy
          ?.behind,
    )
    .toBe(0);

  await hall.home.switchOff();
  south.goOnline();
  await expect.poll(() => south.store.outbox.waitingCount()).toBe(0);
  expect(south.directory.get(ada)?.company).toBe('Later');
});

test("a standby keeps to the hub's clock, and not to its own", async () => {
  const hall = await openHall();
  const joined = await joinHub(await hall.codeFor({ role: 'registrar', standby: true }), 'North', {
    browse: hall.lan.browse,
  });
  const north = addComputer(hall.lan, 'North', { joined, clock: () => Date.now() + day });
  await expect.poll(() => north.deskRole.standby()).toBeDefined();
  await north.deskRole.standby()!.current;
  const south = await hall.join('South');
  await expect
    .poll(
      async () =>
        (await hall.desk.organiser().stations()).find(({ standby }) => standby)?.standby?.copy
          ?.behind,
    )
    .toBe(0);
  await hall.home.switchOff();
  await servedBy('North', south);
  expect(Date.parse(south.now())).toBeLessThan(Date.now() + hour);
});

test("a page that was held up on its way does not set a stand-in's clock back", async () => {
  const hall = await openHall();
  const joined = await joinHub(await hall.codeFor({ role: 'registrar', standby: true }), 'North', {
    browse: hall.lan.browse,
  });
  let heldUpFor = 0;
  const north = addComputer(hall.lan, 'North', { joined, clock: () => Date.now() + heldUpFor });
  await expect.poll(() => north.deskRole.standby()).toBeDefined();
  await north.deskRole.standby()!.current;
  const { send } = north.peers;
  north.peers.send = async (access, request) => {
    const answer = await send(access, request);
    if (request.path.startsWith('/standby/') && answer.includes('Last Word')) {
      await hall.home.switchOff();
      heldUpFor = hour;
    }
    return answer;
  };
  const south = await hall.join('South');
  // Its next question passes through the above.
  await south.attendees.post({ name: 'Last But One' });
  await hall.settle();
  await south.attendees.post({ name: 'Last Word' });
  await servedBy('North', south);
  await expect.poll(() => Date.parse(south.now())).toBeGreaterThan(Date.now() + hour / 2);
});

test("someone who is erased leaves the standby's files too", async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  await hall.script.http({ method: 'POST', path: `/attendees/${idOf(north, 'A-1')}/erase` });
  await hall.settle();
  await north.switchOff();
  expect(bytesIn(north.folder)).toContain('bo marsh');
  expect(bytesIn(north.folder)).not.toContain('quill');
});

test('a desk that lends a record to a stand-in again, after a restart, keeps one copy waiting', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const south = await hall.join('South');
  hall.lan.split(['North']);
  await south.attendees.post({ name: 'Walk In' });
  await expect.poll(() => south.store.outbox.waitingCount()).toBe(0);
  await hall.home.switchOff();
  south.setNetwork(onlyReceiving);
  hall.lan.split();
  const { outbox, state } = south.store;
  const lent = () => (state.get('position')!.phase === 'lending' ? [] : outbox.waiting());
  await expect.poll(lent).toMatchObject([{ type: 'record.merge' }]);

  // Where a desk stands that was switched off before it had gone through all its records.
  state.set('position', { ...state.get('position')!, phase: 'lending' });
  south.setNetwork(onlyReceiving);
  await expect.poll(() => lent().length).toBeGreaterThan(0);
  expect(lent()).toHaveLength(1);
  south.goOnline();
  await expect.poll(north.names).toContain('Walk In');
});
