import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { day, instantOf, minute } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { openSqliteHubDatabase } from '#electron/hub/database/sqliteHubDatabase';
import { enrol } from '#electron/hub/stations/stationStore';
import { readState, writeState } from '#electron/hub/storage/hubState';
import {
  admissionsAt,
  createLan,
  importAt,
  openHall,
  quickTimings,
  scanAt,
  servedBy,
  waitOutLoss,
} from '../../support/hall';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

const healthAt = (station) => station.connection.status().health;
const daysAhead = (station) => Math.round((Date.parse(station.now()) - Date.now()) / day) + 0;

/** A hub that checks itself often, on a clock that the test can set. */
async function startHub() {
  const clock = { shift: 0 };
  const peers = createLan().connect({ name: 'hub', port: () => undefined });
  const hub = await startTestHub('SQLite', { peers, clock: () => Date.now() + clock.shift });
  return { hub, clock };
}

test('a standby whose clock is a day ahead keeps the hub’s time as stand-in and as host', async () => {
  const hall = await openHall();
  await hall.script.http({
    method: 'PUT',
    path: '/settings/lists',
    body: [{ ...mainEntrance, eachDay: true }],
  });
  const standby = await hall.join('Standby', 'standby', hall.desk, () => Date.now() + day);
  const north = await hall.join('North');
  scanAt(north, 'A-1');
  await hall.settle();

  await hall.desk.switchOff();
  await servedBy('Standby', north);
  expect(daysAhead(north)).toBe(0);
  await standby.deskRole.takeOver();
  await standby.switchOff();
  standby.switchOn();
  await expect
    .poll(() => north.connection.status())
    .toMatchObject({ state: 'online', standIn: null, host: { name: 'Standby' } });
  await expect.poll(() => healthAt(standby).clock).toEqual({ cause: 'computer', shiftMs: day });
  expect([daysAhead(north), daysAhead(standby)]).toEqual([0, 0]);
  expect(scanAt(north, 'A-1').verdict.kind).toBe('already-in');
});

test('a jump of the host’s clock is reported, and the organiser’s answer holds, also when the clock is set right', async () => {
  const { hub, clock } = await startHub();
  const desk = await hub.addStation('organiser');
  clock.shift = day;
  await expect.poll(() => healthAt(desk).clock).toEqual({ cause: 'jumped', shiftMs: -day });

  await hub.api('PUT', '/clock', { now: instantOf(Date.now()) });
  await expect.poll(() => [daysAhead(desk), healthAt(desk).clock]).toEqual([0, undefined]);
  clock.shift = 0;
  await expect.poll(async () => (await readState(hub.database.reader, 'clock')).offset).toBe(0);
  desk.reconnect();
  await expect.poll(() => [daysAhead(desk), healthAt(desk).clock]).toEqual([0, undefined]);
});

test('most stations’ clocks are reported where they differ, one among three is not, and a no is remembered', async () => {
  const { hub } = await startHub();
  const behind = {
    clocks: { wall: () => Date.now() - 30 * minute, steady: () => performance.now() },
  };
  const desk = await hub.addStation('organiser');
  await hub.addStation('registrar', 'South');
  await hub.addStation('game', 'Game', behind);
  await waitOutLoss();
  expect(healthAt(desk).clock).toBeUndefined();

  for (const name of ['East', 'West']) await hub.addStation('self-service', name, behind);
  await expect
    .poll(() => healthAt(desk).clock)
    .toEqual({ cause: 'stations', shiftMs: -30 * minute });
  await hub.api('PUT', '/clock', { now: desk.now() });
  await expect.poll(() => healthAt(desk).clock).toBeUndefined();
  expect(await readState(hub.database.reader, 'clock')).toMatchObject({ offset: 0 });
});

test('a hub whose disk is full counts as away until it can write again', async () => {
  const hall = await openHall('a server on SQLite');
  const [standby, north] = [await hall.join('Standby', 'standby'), await hall.join('North')];
  const { database, api } = hall.server.hub;
  // SQLite then answers as it does on a full disk, to whatever needs a new page.
  const limitPages = (count: number) =>
    database.write((db) => sql.raw(`PRAGMA max_page_count = ${count}`).execute(db));
  await limitPages(1);
  const many = Array.from({ length: 200 }, (_, at) => `Guest ${at},G-${at}`).join('\n');
  await expect(importAt(hall.script.http, `Name,Ticket code\n${many}`)).rejects.toThrow(/full/);

  await servedBy('Standby', north, standby);
  expect(await api('GET', '/health')).toMatchObject({
    status: 503,
    body: { detail: expect.stringMatching(/cannot save.*full/) },
  });
  scanAt(north, 'A-1');
  await expect.poll(() => admissionsAt(standby, 'A-1')).toEqual(['North']);

  await limitPages(1_000_000);
  await servedBy('server', north, standby);
  await hall.settle();
  expect((await hall.server.hub.attendees())[0].checkIns).toHaveLength(1);
});

test('a disk that is nearly full is reported', async () => {
  const peers = createLan().connect({ name: 'hub', port: () => undefined });
  const real = await openSqliteHubDatabase(`${scratchFolder()}/hub.db`);
  onTestFinished(real.close);
  const database = {
    ...real,
    space: async () => ({ ...(await real.space()), free: 123 * 2 ** 20 }),
  };
  const hub = await startTestHub('SQLite', { peers, database });
  const { token } = await real.write((db) =>
    enrol(db, { role: 'organiser', name: 'Script' }, instantOf(Date.now())),
  );
  const health = async () => (await hub.clientFor(token)('GET', '/changes')).body.health;
  await expect.poll(health).toEqual({ freeMegabytes: 120 });
});

test('a desk is told which doors have fallen silent, since when, and whether those are all', async () => {
  const { hub, clock } = await startHub();
  const [north, south] = [
    await hub.addStation('registrar', 'North'),
    await hub.addStation('self-service', 'South'),
  ];
  const dashboard = await hub.addStation('dashboard');
  south.goOffline();
  dashboard.goOffline();
  await expect
    .poll(() => [south, dashboard].map(({ connection }) => connection.status().state))
    .toEqual(['offline', 'offline']);
  const [{ lastContactAt }] = (await hub.api('GET', '/stations')).body.items.filter(
    ({ name }) => name === 'South',
  );

  clock.shift = minute;
  north.reconnect();
  await expect
    .poll(() => healthAt(north).silent)
    .toEqual({ names: ['South'], since: lastContactAt, areAll: false });
  south.goOnline();
  await expect.poll(() => healthAt(north).silent).toBeUndefined();
});

test('a host that is cut off knows that it has lost every other door', async () => {
  let shift = 0;
  const hall = await openHall('a desk', quickTimings, () => Date.now() + shift);
  const north = await hall.join('North');
  hall.lan.split(['Main desk']);
  await servedBy('offline', north);
  shift = minute;
  await expect
    .poll(() => healthAt(hall.desk).silent)
    .toMatchObject({ names: ['North'], areAll: true });
  hall.lan.split();
  await expect.poll(() => healthAt(hall.desk).silent).toBeUndefined();
});

test('a standby with part of a copy does not stand in', async () => {
  const hall = await openHall();
  const [standby, north] = [await hall.join('Standby', 'standby'), await hall.join('North')];
  await Promise.all([hall.desk.switchOff(), standby.switchOff()]);
  const copy = await openSqliteHubDatabase(eventFolder(standby.folder).standbyFile);
  await copy.write(async (db) =>
    writeState(db, 'copyProgress', { ...(await readState(db, 'copyProgress')), completeUpTo: 0 }),
  );
  await copy.close();

  standby.switchOn();
  await expect
    .poll(() => hall.lan.sent.filter(({ from, to }) => from === 'North' && to === 'Standby').length)
    .toBeGreaterThan(30);
  expect(north.servedBy()).toBe('offline');
});

test('a hand-back goes on after a restart from where it was', async () => {
  const hall = await openHall('a server on SQLite', { ...quickTimings, steadyMs: day });
  const [standby, north] = [await hall.join('Standby', 'standby'), await hall.join('North')];
  await hall.server.switchOff();
  await servedBy('Standby', north, standby);
  scanAt(north, 'A-1');
  await expect.poll(() => admissionsAt(standby, 'A-1')).toEqual(['North']);
  await hall.server.switchOn();
  const standInFile = eventFolder(standby.folder).standInFile;
  const handedBack = async () => {
    const database = await openSqliteHubDatabase(standInFile);
    return readState(database.reader, 'handedBack').finally(database.close);
  };
  await expect.poll(async () => (await hall.server.hub.attendees())[0].checkIns).toHaveLength(1);
  await waitOutLoss();
  await standby.switchOff();
  expect(await handedBack()).toMatchObject({ upTo: expect.any(Number) });

  const batches = [];
  const { send } = standby.peers;
  standby.peers.send = (access, request) => {
    if (request.path === '/operations') batches.push(request.body.operations.length);
    return send(access, request);
  };
  standby.switchOn();
  await expect.poll(() => batches.length).toBeGreaterThan(2);
  expect(new Set(batches)).toEqual(new Set([0]));
});
