import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { day, instantOf } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { rejoin } from '#electron/deskRole/rejoin';
import { takeOver } from '#electron/hub/failover/takeover/takeOver';
import { browse } from '#electron/network/discovery';
import { joinHub } from '#electron/station/http/joinHub';
import {
  admissionsAt,
  homes,
  importAt,
  openHall,
  scanAt,
  servedBy,
  waitOutLoss,
  type Computer,
  type Hall,
} from '../../support/hall';
import { scratchFolder } from '../../support/scratch';
import { networkDown } from '../../support/stations';

const roleOf = ({ deskRole }: Computer) =>
  deskRole.ownHub() ? 'host' : deskRole.standby() ? 'standby' : 'station';

const namesAt = async (computer: Computer) => (await computer.names()).sort();

/** Leaves an import, a script's check-in and a new token at the hub alone. */
async function workAtHomeAlone(hall: Hall) {
  await importAt(hall.script.http, 'Name,Ticket code\nEd Late,E-5\n');
  await hall.script.http({ method: 'POST', path: '/check-ins', body: { ticketCode: 'C-3' } });
  return joinHub(await hall.codeFor({ role: 'registrar' }), 'Late desk', {
    browse: hall.lan.browse,
  });
}

describe.each(homes)('with the first hub on %s', (kind) => {
  test('a standby takes over, the stations follow, and the old host hands over what only it knew', async () => {
    const hall = await openHall(kind);
    const north = await hall.join('North', 'standby');
    const [south, kiosk] = [await hall.join('South'), await hall.join('Kiosk', 'self-service')];
    hall.lan.split([hall.home.name]);
    const late = await workAtHomeAlone(hall);
    await hall.home.switchOff();
    hall.lan.split();
    await servedBy('North', south, kiosk);
    scanAt(kiosk, 'A-1');

    await north.deskRole.takeOver();

    await expect.poll(() => north.live.identity?.role).toBe('organiser');
    await importAt(north.http, 'Name,Ticket code\nFlo New,F-6\n');
    await expect.poll(() => namesAt(south)).toContain('Flo New');

    await hall.home.switchOn();
    await expect.poll(() => admissionsAt(south, 'C-3')).toEqual(['Script']);
    await hall.settle(north);
    const everyone = south.everyone();
    expect(
      everyone
        .map(({ name }) => name)
        .sort()
        .slice(4),
    ).toEqual(['Ed Late', 'Flo New']);
    expect(new Set(everyone.map(({ number }) => number)).size).toBe(6);
    expect(admissionsAt(south, 'A-1')).toEqual(['Kiosk']);
    await hall.send(
      { ...(await hall.script.at(north)), token: late.access.token },
      { method: 'GET', path: '/summary' },
    );
    await expect(
      hall.script.http({ method: 'POST', path: '/attendees', body: { name: 'Stranded' } }),
    ).rejects.toMatchObject({ code: 'unreachable' });
    if (!hall.desk)
      await expect(hall.server.hub.importFile('Name\nStranded\n')).rejects.toThrow(
        'has taken over',
      );
  });
});

test('the old host goes on as a desk and a standby, with the work that it had not sent', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  hall.desk.goOffline();
  scanAt(hall.desk, 'A-1');
  await hall.home.switchOff();
  await north.deskRole.takeOver();
  await hall.home.switchOn();
  await expect.poll(() => roleOf(hall.desk)).toBe('standby');
  await hall.settle(north);
  expect(admissionsAt(south, 'A-1')).toEqual(['Main desk']);
  expect(readdirSync(eventFolder(hall.desk.folder).backups).join()).toContain('before-handover');

  await north.switchOff();
  await servedBy('Main desk', south, hall.desk);
});

test('the organiser moves the hosting on purpose, and back, while the doors work', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const names: string[] = [];
  const register = () => void south.attendees.post({ name: `Walk-in ${names.push('')}` });
  const queue = setInterval(register, 15);
  onTestFinished(() => clearInterval(queue));

  for (const [from, to] of [
    [hall.desk, north],
    [north, hall.desk],
  ] as const) {
    await from.organiser().moveHostingTo(to.id);
    await expect.poll(() => [roleOf(from), roleOf(to)]).toEqual(['standby', 'host']);
    await servedBy(to.name, south, from, to);
    await from.deskRole.standby()!.current;
  }
  clearInterval(queue);
  await hall.settle();
  expect(await north.names()).toHaveLength(4 + names.length);
  expect(south.store.state.get('roster')?.epoch).toBe(2);
});

test('two takeovers on two sides of a split network end as one hub', async () => {
  const hall = await openHall();
  const [east, west] = [await hall.join('East', 'standby'), await hall.join('West', 'standby')];
  const [eastDoor, westDoor] = [
    await hall.join('East door'),
    await hall.join('West door', 'self-service'),
  ];
  await hall.home.switchOff();
  hall.lan.split(['East', 'East door']);
  await Promise.all([east.deskRole.takeOver(), west.deskRole.takeOver()]);
  for (const [host, door, code] of [
    [east, eastDoor, 'A-1'],
    [west, westDoor, 'B-2'],
  ] as const) {
    await expect.poll(() => door.store.state.get('roster')?.host.id).toBe(host.id);
    await expect.poll(() => host.live.identity?.role).toBe('organiser');
    await importAt(host.http, `Name,Ticket code\nGuest of ${host.name},${host.name}\n`);
    scanAt(door, code);
  }

  hall.lan.split();
  await expect.poll(() => [east, west].map(roleOf).sort()).toEqual(['host', 'standby']);
  const winner = east.deskRole.ownHub() ? east : west;
  await hall.home.switchOn();
  await expect.poll(() => roleOf(hall.desk)).toBe('standby');
  await hall.settle(winner);
  for (const computer of [east, west, eastDoor, hall.desk]) {
    expect((await namesAt(computer)).slice(4)).toEqual(['Guest of East', 'Guest of West']);
    expect([admissionsAt(computer, 'A-1'), admissionsAt(computer, 'B-2')]).toEqual([
      ['East door'],
      ['West door'],
    ]);
  }
});

test('a station that knows of a takeover refuses the old host', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const { url, pin } = south.deskRole.access()!;
  hall.lan.split(['Main desk']);
  await north.deskRole.takeOver();
  await expect.poll(() => south.store.state.get('roster')?.epoch).toBe(1);

  hall.lan.split(['North']);
  south.deskRole.moveTo({ url, pin });
  scanAt(south, 'A-1');
  await expect
    .poll(() => south.connection.status().reason)
    .toContain('was the host before a takeover');
  expect(south.store.outbox.waitingCount()).toBe(1);

  hall.lan.split();
  await servedBy('North', south);
});

test('a station that was off all along follows a host that it never heard of', async () => {
  const hall = await openHall();
  const south = await hall.join('South');
  await south.switchOff();
  const north = await hall.join('North', 'standby');
  await hall.home.switchOff();
  await north.deskRole.takeOver();
  hall.lan.browse = () => browse('127.0.0.1');
  south.switchOn();
  await servedBy('North', south);
});

test('a host that was superseded can take the event back when its successor is gone', async () => {
  const hall = await openHall();
  const [north, west] = [await hall.join('North', 'standby'), await hall.join('West', 'standby')];
  hall.lan.split(['Main desk']);
  await north.deskRole.takeOver();
  await expect.poll(() => west.store.state.get('roster')?.epoch).toBe(1);
  scanAt(north, 'A-1');
  await expect.poll(() => admissionsAt(west, 'A-1')).toEqual(['North']);
  await expect
    .poll(
      async () =>
        (await north.organiser().stations()).find(({ id }) => id === west.id)?.standby?.copy
          ?.behind,
    )
    .toBe(0);
  await north.switchOff();
  hall.lan.split();
  await expect.poll(() => hall.desk.deskRole.ownHub()?.isSuperseded()).toBe(true);

  await hall.desk.deskRole.takeOver();
  await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['North']);
  north.switchOn();
  await expect.poll(() => roleOf(north)).toBe('standby');
  await hall.settle();
});

test('the new host asks for the secrets that stayed behind, and books no ride twice', async () => {
  const hall = await openHall();
  const keys: unknown[] = [];
  const company = await serveOnLoopback(({ headers }, _body, response) => {
    response.end(JSON.stringify({ id: `R-${keys.push(headers['x-key'])}` }));
  });
  onTestFinished(company.close);
  const config = {
    url: company.url,
    headerName: 'x-key',
    body: 'who = {passenger}',
    confirmationPath: 'id',
  };
  const cabs = {
    id: randomUUID(),
    name: 'Cabs',
    vehicle: 'cab',
    rate: null,
    phone: null,
    destination: 'Airport',
    kind: 'web-service',
  } as const;
  await hall.desk
    .organiser()
    .saveCompany({ ...cabs, config: { ...config, headerValue: 'hush-hush' } });
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const book = (passengerName: string) =>
    south.rides.book({
      id: randomUUID(),
      companyId: cabs.id,
      passengerName,
      departureTime: instantOf(Date.now() + day),
    });
  const rides = () =>
    Object.fromEntries(south.rides.all().map(({ passengerName, state }) => [passengerName, state]));

  // The hub books this one, and nobody else hears of that.
  hall.lan.split(['North']);
  south.setNetwork((request, send) =>
    request.path === '/changes'
      ? new Promise((_, fail) => request.signal!.addEventListener('abort', fail))
      : send().then(() => Promise.reject(networkDown())),
  );
  book('Before');
  await expect.poll(() => keys).toEqual(['hush-hush']);
  await hall.home.switchOff();
  hall.lan.split();
  south.goOnline();
  await servedBy('North', south);
  book('After');

  await north.deskRole.takeOver();
  await expect
    .poll(
      () =>
        south.rides.all().find(({ remark }) => remark?.includes('entered again'))?.passengerName,
    )
    .toBe('After');
  expect(rides()).toEqual({ Before: 'unknown', After: 'waiting' });
  expect(await north.organiser().transportSetup()).toMatchObject({ lackingSecrets: [cabs.id] });
  await expect(north.organiser().saveCompany({ ...cabs, config })).rejects.toMatchObject({
    field: 'headerValue',
  });
  await north.organiser().saveCompany({ ...cabs, config: { ...config, headerValue: 'again' } });
  expect(await north.organiser().transportSetup()).toMatchObject({ lackingSecrets: [] });
  await north.organiser().testCompany(cabs.id);
  expect(keys.slice(0, 2)).toEqual(['hush-hush', 'again']);
});

test("restoring the old host's backup at the new host leaves it the host", async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const backup = path.join(scratchFolder(), 'old.foyer');
  await hall.desk.deskRole.ownHub()!.backUp(backup);
  await hall.home.switchOff();
  await north.deskRole.takeOver();
  await north.deskRole.ownHub()!.restore(backup);
  scanAt(south, 'A-1');
  await expect.poll(() => admissionsAt(north, 'A-1')).toEqual(['South']);
  expect(south.store.state.get('roster')).toMatchObject({ epoch: 1, host: { id: north.id } });
});

test('a takeover that was cut short after the files changed is finished at the next start', async () => {
  const hall = await openHall();
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const home = north.deskRole.access()!;
  await Promise.all([hall.home.switchOff(), north.switchOff()]);
  await takeOver(eventFolder(north.folder), { home, epoch: 0, now: instantOf(Date.now()) });
  north.switchOn();
  await expect.poll(() => south.store.state.get('roster')?.host.id).toBe(north.id);
  await servedBy('North', north, south);
});

describe('as a last resort', () => {
  test('a plain desk does not start a hub beside one that answers, and a kiosk never does', async () => {
    const hall = await openHall();
    const [south, kiosk] = [await hall.join('South'), await hall.join('Kiosk', 'self-service')];
    await expect(south.deskRole.hostFromCopy()).rejects.toThrow('The hub still answers');
    await hall.home.switchOff();
    await expect(kiosk.deskRole.hostFromCopy()).rejects.toThrow('Only a desk that has a copy');
    expect([south, kiosk].map(roleOf)).toEqual(['station', 'station']);
  });

  test('a plain desk starts a hub from its copy, and the others and the old host join it with a code', async () => {
    const hall = await openHall();
    const [south, kiosk] = [await hall.join('South'), await hall.join('Kiosk', 'self-service')];
    hall.lan.split(['South']);
    scanAt(south, 'A-1');
    scanAt(kiosk, 'B-2');
    await expect.poll(() => kiosk.store.outbox.waitingCount()).toBe(0);
    hall.lan.split(['Main desk']);
    await workAtHomeAlone(hall);
    await expect.poll(() => admissionsAt(hall.desk, 'C-3')).toEqual(['Script']);

    await south.deskRole.hostFromCopy();
    await expect.poll(() => south.live.identity?.role).toBe('organiser');
    const walkIn = await south.attendees.post({ name: 'Walk In' });
    await expect.poll(() => south.directory.get(walkIn.id)?.number).toBe(5);
    await waitOutLoss();
    expect(kiosk.servedBy()).toBe('offline');

    await rejoin(await hall.codeFor({ role: 'self-service' }, south), kiosk);
    await expect.poll(() => admissionsAt(south, 'B-2')).toEqual(['Kiosk']);

    hall.lan.split();
    await expect(rejoin(await hall.codeFor({ role: 'organiser' }), hall.desk)).rejects.toThrow(
      "this desk's own hub",
    );
    await rejoin(await hall.codeFor({ role: 'organiser' }, south), hall.desk);
    await expect
      .poll(() => ['A-1', 'C-3', 'E-5'].map((code) => admissionsAt(south, code)))
      .toEqual([['South'], ['Script'], []]);
    expect(roleOf(hall.desk)).toBe('station');
  });
});
