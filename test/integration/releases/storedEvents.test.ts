// The files in fixtures/events are what users have on their disks. Never rewrite them.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hostStation } from '#shared/protocol/roles';
import { erasedPassenger } from '#shared/rides/ride';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { enrol } from '#electron/hub/stations/stationStore';
import { pinOf } from '#electron/network/signatures';
import { createStaffPin } from '#electron/station/storage/staffPin';
import { commandLine, fixture } from '../../support/commandLine';
import { admissionsAt } from '../../support/hall';
import { namesAt } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { pretixApi } from '../../support/shops/pretix';
import { startShop } from '../../support/sources';
import { openStation } from '../../support/stations';
import { copyOfStoredHall, recordOf } from '../../support/storedHall';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const clock = () => Date.parse('2026-05-04T08:00:00Z');

function copyOfFixture(format: number) {
  const home = scratchFolder();
  cpSync(fixture(`events/format-${format}`), home, { recursive: true });
  return {
    home,
    folder: path.join(home, 'event'),
    backup: path.join(home, 'backup.foyer'),
    token: readFileSync(path.join(home, 'token.txt'), 'utf8').trim(),
  };
}

const inBrief = (attendees) =>
  attendees.map((a) => [a.name, a.ticketCode, a.company, a.status, a.checkedIn]);

const sent = [
  ['Ada Quill', 'T-1', 'Inkwell', 'valid', true],
  ['Łucja Żak', 'T-2', null, 'valid', false],
  ['李 例子', 'T-3', null, 'pending', false],
  ['Gone Away', 'T-4', null, 'cancelled', false],
  ['Bo Mistake', 'T-5', null, 'valid', false],
  ['Sent Walk-in', 'W-1', null, 'valid', false],
];

const withUnsentWork = [
  ['Ada Quill', 'T-1', 'Inkwell', 'valid', true],
  ['Łucja Żak', 'T-2', 'Corrected Ltd', 'valid', false],
  ['李 例子', 'T-3', null, 'pending', true],
  ['Gone Away', 'T-4', null, 'cancelled', false],
  ['Sent Walk-in', 'W-1', null, 'valid', false],
  ['Unsent Walk-in', 'W-2', null, 'valid', true],
];

/** Everything that the hub tells the script whose token was made back then. */
async function contentsOf(hub: TestHub, token: string) {
  const api = hub.clientFor(token);
  const { changes } = (await api('GET', '/changes')).body;
  const bodies = (wanted: string) =>
    changes.filter(({ kind }) => kind === wanted).map(({ body }) => body);
  const { items } = (await api('GET', '/attendees')).body;
  const settings = (await hub.api('GET', '/settings')).body;
  expect(items[0]).toMatchObject({
    number: 1,
    email: 'ada@example.org',
    ticketType: 'Speaker',
    extras: { Diet: 'vegan' },
    checkedInAt: expect.stringMatching(/^2026-05-04T07:00/),
  });
  expect(settings.event).toMatchObject({ name: 'Made-up Summit', timeZone: 'Europe/Berlin' });
  expect((await hub.api('GET', '/transport')).text).toContain('Pretend Cabs');
  return {
    attendees: inBrief(items),
    lists: settings.lists.map(({ name }) => name),
    passengers: bodies('ride')
      .map(({ passengerName }) => passengerName)
      .sort(),
    scores: bodies('score').length,
  };
}

describe.each([
  { format: 1, refusedCode: 'T-1' },
  { format: 2, refusedCode: 'R-1' },
])('an event stored in format $format', ({ format, refusedCode }) => {
  test('exports whole, unsent work included', async () => {
    const { home, folder } = copyOfFixture(format);
    expect(inBrief(await commandLine(home).exported(folder))).toEqual(withUnsentWork);
  });

  test('opens at its desk, which then delivers the unsent work', async () => {
    const { folder, token } = copyOfFixture(format);
    const hub = await startTestHub({ folder }, { clock });
    const enrolled = await hub.database.write((db) =>
      enrol(db, hostStation, new Date(clock()).toISOString()),
    );
    const desk = openStation(folder, { ...enrolled, url: () => hub.url });
    onTestFinished(desk.close);
    expect(desk.store.outbox.waitingCount()).toBe(10);
    expect(desk.directory.find('zak', { limit: 5 })).toMatchObject([{ company: 'Corrected Ltd' }]);
    expect(() => createStaffPin(desk.store.state, clock).check('2468')).not.toThrow();

    await hub.settle(desk);
    expect(await contentsOf(hub, token)).toEqual({
      attendees: withUnsentWork,
      lists: ['Main entrance', 'Dinner'],
      passengers: ['Ada Quill', 'Unsent Walk-in'],
      scores: 2,
    });
    expect(desk.store.outbox.refused()).toMatchObject([
      { operation: { payload: { ticketCode: refusedCode } }, problem: { code: 'conflict' } },
    ]);
  });

  test.each(databases)('comes back from its backup, on %s', async (database) => {
    const { backup, token } = copyOfFixture(format);
    const hub = await startTestHub(database, { clock });
    await restoreBackup(backup, hub.folder, hub.place.url);
    expect(await contentsOf(hub, token)).toEqual({
      attendees: sent,
      lists: ['Main entrance'],
      passengers: ['Ada Quill'],
      scores: 1,
    });
  });

  test.each(databases)('has its rides found by an erasure, on %s', async (database) => {
    const { backup } = copyOfFixture(format);
    const hub = await startTestHub(database, { clock });
    await restoreBackup(backup, hub.folder, hub.place.url);
    const [ada] = await hub.attendees();
    await hub.api('POST', `/attendees/${ada!.id}/erase`);
    const desk = await hub.addStation('organiser');
    expect(desk.rides.all()).toMatchObject([{ passengerName: erasedPassenger }]);
  });
});

test.each(['folder', ...databases])(
  'format 2 keeps its ids, merges, tombstones, offers and waiting check-ins (%s)',
  async (where) => {
    const { home, folder, backup } = copyOfFixture(2);
    const hub = await startTestHub(where === 'folder' ? { folder } : where, { clock });
    if (where !== 'folder') await restoreBackup(backup, hub.folder, hub.place.url);
    const revoked = hub.clientFor(
      readFileSync(path.join(home, 'revoked-token.txt'), 'utf8').trim(),
    );
    expect((await revoked('GET', '/changes')).body.code).toBe('revoked');
    const { skipped } = await hub.importFile(
      'Name,Ticket code\nErased Example,T-6\nLate Arrival,T-8\n',
    );
    expect(skipped).toMatchObject([{ reason: 'This attendee was erased.' }]);
    const desk = await hub.addStation('organiser');
    expect(
      ['T-7', 'T-8'].map((code) => desk.doorService.scan([code]).results[0].verdict.kind),
    ).toEqual(['already-in', 'already-in']);
    expect(desk.live.attention!.offers).toMatchObject([{ copy: { body: { id: 'selfService' } } }]);
  },
);

test('a standby stored in format 2 takes over, with its list and the other stations’ tokens', async () => {
  const { home, token } = copyOfFixture(2);
  const folder = path.join(home, 'standby');
  await commandLine(home).run('take-over', '--data-dir', folder);
  const hub = await startTestHub({ folder }, { clock });
  const { items } = (await hub.clientFor(token)('GET', '/attendees')).body;
  expect(inBrief(items)).toEqual(sent);
});

describe('a hall stored by the last commit of format 2', () => {
  /** The tokens and addresses of that hall, and what its hub answered just before it was closed. */
  const recorded = recordOf('format-2-final');

  const copyOfHall = () => copyOfStoredHall('format-2-final', clock);

  describe.each(['folder', ...databases] as const)('its hub (%s)', (where) => {
    async function openHub() {
      const hall = await copyOfHall();
      const hub = await hall.openHub(where);
      return { ...hall, hub, api: hub.clientFor(recorded.token) };
    }

    test('answers as it did, and keeps its pin, its epoch, its history and its last import', async () => {
      const { hub, api } = await openHub();
      expect((await api('GET', '/attendees')).body.items).toMatchObject(recorded.attendees);
      const { sources, ...settings } = recorded.settings;
      expect((await api('GET', '/settings')).body).toMatchObject(settings);
      expect(pinOf(await ownCertificate(hub.database))).toBe(recorded.pin);
      expect((await api('GET', '/hosting')).body).toMatchObject({
        state: 'hosting',
        epoch: 1,
        takeover: { pin: recorded.pin },
      });
      const revoked = hub.clientFor(recorded.revokedToken);
      expect((await revoked('GET', '/changes')).body.code).toBe('revoked');

      const desk = await hub.addStation('organiser');
      const [ada] = desk.directory.withKey('A-1');
      expect(ada!.checkIns.map(({ listId }) => listId)).toEqual(['main', 'room-a', 'room-b']);
      expect(desk.directory.withKey('T-2')[0]!.checkIns).toMatchObject([
        { kind: 'in' },
        { kind: 'undo' },
      ]);
      expect(desk.directory.withKey('T-7')).toMatchObject([{ name: 'Bo Marsh' }]);
      expect(desk.rides.all()).toMatchObject([{ state: 'booked', confirmation: 'CAB-1' }]);
      expect(desk.live.leaderboards!.classic).toMatchObject([{ names: ['Ada Q.', null] }]);
      expect(desk.live.attention!.offers).toMatchObject([{ copy: { body: { id: 'dashboard' } } }]);

      expect((await api('DELETE', '/imports/last')).body).toMatchObject({
        removed: 1,
        restored: 1,
      });
      expect(await namesAt(hub)).not.toContain('Late Import');
      const { skipped } = await hub.importFile('Name,Ticket code\nErased Example,T-6\n');
      expect(skipped).toMatchObject([{ reason: 'This attendee was erased.' }]);
    });

    test('goes on with its shop’s key and cursor, its sheet’s choices and its company’s secret', async () => {
      const { hub, api, forward, serve } = await openHub();
      const shop = await startShop(pretixApi, []);
      shop.sell('Shop Example', { changedAt: '2026-05-04T06:00:00.000Z' });
      shop.sell('Shop Sample', { changedAt: '2026-05-04T06:00:00.000Z' });
      shop.sell('Shop Newcomer', { changedAt: '2026-05-04T07:30:00.000Z' });
      forward(recorded.urls.shop, shop.url);
      await serve(
        recorded.urls.sheet,
        'Name,Ticket code,Tribe\nSheet Example,S-1,Crew Ltd\nSheet Newcomer,S-2,New Crew\n',
      );
      for (const { id } of recorded.settings.sources)
        await api('POST', `/sources/${id}/passes`, {});
      const orders = shop.requests.find(({ url }) => url.pathname.endsWith('/orders/'));
      expect(orders?.url.searchParams.get('modified_since')).toBe(recorded.shopCursor);
      expect((await hub.attendees()).slice(recorded.attendees.length)).toMatchObject([
        { name: 'Shop Newcomer' },
        { name: 'Sheet Newcomer', company: 'New Crew' },
      ]);

      const bookings = await serve(recorded.urls.cabs, '{"id":"CAB-2"}');
      await api('POST', `/transport/${recorded.settings.transportCompanies[0].id}/test`, {});
      expect(bookings).toMatchObject([{ 'x-key': 'made-up-secret' }]);
    });
  });

  test('its host delivers its unsent work, and books the waiting ride', async () => {
    const { serve, openHost } = await copyOfHall();
    const bookings = await serve(recorded.urls.cabs, '{"id":"CAB-2"}');
    const host = await openHost();
    expect(() => createStaffPin(host.store.state, clock).check('2468')).not.toThrow();
    await expect
      .poll(() => host.rides.all().map(({ state }) => state))
      .toEqual(['booked', 'booked']);
    expect(bookings).toHaveLength(1);

    const get = async (path: string) =>
      JSON.parse(Buffer.from(await host.http({ method: 'GET', path })).toString());
    expect((await get('/settings')).verdict).toEqual({ fields: ['company'] });
    const { items } = await get('/attendees');
    expect([items[2], items.at(-1)]).toMatchObject([
      { name: 'Cy Ferro', company: 'Unsent Ltd', notes: ['Unsent note'] },
      { name: 'Unsent Walk-in', checkedIn: true },
    ]);
    expect(host.live.attention!.refusals).toEqual([]);
  });

  test('its standby hands back what it took as a stand-in, and its own desk’s unsent work arrives', async () => {
    const { open, openHost } = await copyOfHall();
    const host = await openHost();
    const standby = open('standby');
    await expect
      .poll(() => ['C-3', 'W-5', 'D-4', 'W-3'].map((code) => admissionsAt(host, code)))
      .toEqual([['South'], [], ['Main desk'], []]);
    await expect.poll(() => admissionsAt(standby, 'W-2')).toEqual(['North']);
  });

  test('its standby takes over from a host that never returns, with what it took as a stand-in', async () => {
    const { open } = await copyOfHall();
    const standby = open('standby');
    await standby.deskRole.takeOver();
    await expect
      .poll(() => ['A-1', 'C-3', 'D-4'].map((code) => admissionsAt(standby, code)?.[0]))
      .toEqual(['South', 'South', 'Main desk']);
    await expect.poll(() => standby.store.state.get('roster')?.epoch).toBe(2);
  });

  test('its desk that was closed halfway through a recovery gives back what the restore lost', async () => {
    const { open, openHost } = await copyOfHall();
    const host = await openHost();
    const desk = open('recovering');
    await expect
      .poll(() => ['W-4', 'S-1'].map((code) => admissionsAt(host, code)))
      .toEqual([[], ['East']]);
    await expect.poll(() => desk.names()).toContain('Late Import');
    await expect
      .poll(async () => (await desk.names()).sort().join() === (await host.names()).sort().join())
      .toBe(true);
  });

  test('its kiosk delivers its unsent check-in', async () => {
    const { open, openHost } = await copyOfHall();
    const host = await openHost();
    open('kiosk');
    await expect.poll(() => admissionsAt(host, 'T-2')).toEqual(['South', 'South', 'Kiosk']);
  });
});
