// The files in fixtures/events are what users have on their disks. Never rewrite them.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hostStation } from '#shared/protocol/roles';
import { erasedPassenger } from '#shared/rides/ride';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { enrol } from '#electron/hub/stations/stationStore';
import { createStaffPin } from '#electron/station/storage/staffPin';
import { commandLine, fixture } from '../../support/commandLine';
import { scratchFolder } from '../../support/scratch';
import { openStation } from '../../support/stations';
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
      ['T-7', 'T-8'].map((code) => desk.doorService.scan([code])!.result.verdict.kind),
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
