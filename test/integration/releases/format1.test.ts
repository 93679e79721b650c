import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readTallies } from '#electron/hub/storage/recordReads';
import { admissionsAt, openHall, scanAt, servedBy } from '../../support/hall';
import { backUp, bytesIn, idOf, loseHost, namesAt, reconnect } from '../../support/hostLoss';
import { poisonFiles, poisonScore } from '../../support/poison';
import { hasHistory, loadFormat1 } from '../../support/released';
import { scratchFolder } from '../../support/scratch';
import { openStation, operation } from '../../support/stations';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

let released;
beforeAll(async () => void (released = hasHistory() && (await loadFormat1())));
beforeEach(({ skip }) =>
  skip(!released, 'This clone lacks the released commit: run git fetch --unshallow.'),
);

/** A station of either version, on a folder of its own, whose hub can change. */
function stationOn(open, hub: { url: string }, enrolled, folder = scratchFolder()) {
  const address = { url: hub.url };
  const station = open(folder, { ...enrolled, url: () => address.url });
  onTestFinished(station.close);
  return Object.assign(station, {
    moveTo(next: TestHub) {
      address.url = next.url;
      next.stations.push(station);
      station.goOnline();
    },
    upgrade: (next = hub) =>
      station.close().then(() => stationOn(openStation, next, enrolled, folder)),
  });
}

const releasedStation = async (hub, role = 'registrar') =>
  stationOn(released.openStation, hub, await hub.enrolAs(role));

describe.each(databases)('the format-1 release, on %s', (database) => {
  test('its stations work against this hub, through all that is new and through a restore', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name,Ticket code\nAda,A\nBo,B\nGone,G\n');
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const [desk, kiosk, organiser] = [
      await releasedStation(hub),
      await releasedStation(hub, 'self-service'),
      await releasedStation(hub, 'organiser'),
    ];
    const revoked = await hub.enrolAs('game');
    const backup = await backUp(hub);
    const [ada, bo, gone] = (await hub.attendees()).map(({ id }) => id);
    await hub.api('DELETE', `/stations/${revoked.station.id}`);
    await hub.api('POST', `/attendees/${gone}/erase`);
    const passage = { listId: 'main', direction: 'in', override: null };
    await hub.api('POST', '/operations', {
      operations: [operation('checkIn.record', randomUUID(), passage)],
    });
    await hub.settle(desk, kiosk, organiser);

    kiosk.admit(ada);
    await kiosk.attendees.post({ name: 'Walk-in', email: 'walk@example.org', company: null });
    for (const company of ['First', 'Second']) await desk.attendees.update(bo, { company });
    const value = [mainEntrance, { ...mainEntrance, id: 'dinner' }];
    organiser.pending.submit({
      type: 'setting.save',
      subjectId: 'lists',
      payload: { section: 'lists', value },
    });
    async function expectAllThere() {
      await hub.settle(desk, kiosk, organiser);
      expect(await desk.attendees.getAll()).toMatchObject([
        { name: 'Ada', checkedIn: true },
        { name: 'Bo', company: 'Second' },
        { email: 'walk@example.org' },
      ]);
      expect(kiosk.settings().lists).toEqual(value);
      for (const { news } of [desk, kiosk, organiser])
        expect(news).toMatchObject({
          connection: { state: 'online' },
          attention: { refusals: [], conflicts: [] },
        });
    }
    await expectAllThere();
    await restoreBackup(backup, hub.folder, hub.place.url);
    await expectAllThere();
  });

  test('its event with records that stopped every desk recovers on upgrade', async () => {
    const old = await released.startTestHub(database);
    const desk = await releasedStation(old);
    await old.settle(desk);
    for (const file of Object.values(poisonFiles)) await old.importFile(file);
    await old.api('POST', '/operations', { operations: [poisonScore()] });
    await expect.poll(() => desk.news.connection.state).toBe('offline');
    await desk.attendees.post({ name: 'Waited' });
    await old.close();

    const hub = await startTestHub(old.place);
    await reconnect(hub, desk);
    const [never, wide, header, grows, waited] = await desk.attendees.getAll();
    expect([
      never.checkedIn,
      Object.values(header.extras),
      grows.company.length,
      waited.name,
    ]).toEqual([true, ['kept'], 500, 'Waited']);
    expect(
      Object.values(wide.extras)
        .join('\n')
        .match(/value [ab]\d+/g),
    ).toHaveLength(202);
    expect(desk.news.leaderboards.classic).toHaveLength(1);
    expect(await readTallies(hub.database.reader)).toEqual(desk.news.tallies);
  });

  test.each(['with', 'without'])(
    'its tickets %s codes are not doubled when its backup is restored and the list imported again',
    async (codes) => {
      const old = await released.startTestHub(database);
      const rows = [
        ['Name', 'Ticket code'],
        ['Bo', 'B'],
        ['Cy', 'C'],
        ['Di', 'D'],
        ['Twin', 'T1'],
        ['Twin', 'T2'],
      ];
      const list = rows.map((row) => (codes === 'with' ? row : row[0])).join('\n');
      const [oldDesk, oldKiosk] = [
        await releasedStation(old),
        await releasedStation(old, 'self-service'),
      ];
      const backup = path.join(scratchFolder(), 'old.foyer');
      await released.writeBackup(old.database, backup);
      await old.importFile(list);
      await old.settle(oldDesk, oldKiosk);
      const [bo, cy, di] = (await old.attendees()).map(({ id }) => id);
      await oldDesk.attendees.update(cy, { name: 'Cy Corrected' });
      await oldDesk.attendees.delete(di);
      await old.settle(oldDesk, oldKiosk);
      const hub = await loseHost(old, backup, database);
      oldKiosk.admit(bo);

      await hub.importFile(list);
      const kiosk = await oldKiosk.upgrade(hub);
      await reconnect(hub, kiosk);
      if (codes === 'with')
        expect((await hub.api('POST', '/check-ins', { ticketCode: 'B' })).body.verdict).toBe(
          'already-in',
        );
      const desk = await oldDesk.upgrade(hub);
      await reconnect(hub, desk);
      expect(await namesAt(hub)).toEqual(['Bo', 'Cy Corrected', 'Twin', 'Twin']);
      expect(desk.live).toMatchObject({
        tallies: { headcount: 1 },
        attention: { refusals: [], conflicts: [] },
      });
      expect(desk.admit(bo).verdict.kind).toBe('already-in');
      expect((await hub.importFile(list)).counts).toMatchObject({ new: 0, skipped: 1 });
    },
  );

  test('an upgraded station works against its hub, and copies afresh once that is upgraded too', async () => {
    const old = await released.startTestHub(database);
    await old.api('PUT', '/settings/selfService', { walkIns: true });
    const revoked = await old.enrolAs('game');
    await old.api('DELETE', `/stations/${revoked.station.id}`);
    const oldKiosk = await releasedStation(old, 'self-service');
    await oldKiosk.attendees.post({ name: 'Ada', email: 'hushhush@example.org' });
    await old.settle(oldKiosk);
    const kiosk = await oldKiosk.upgrade();
    await kiosk.attendees.post({ name: 'Bo' });
    await old.settle(kiosk);
    await old.close();

    const hub = await startTestHub(old.place);
    await reconnect(hub, kiosk);
    await expect.poll(() => kiosk.store.db.all('SELECT id FROM outbox')).toEqual([]);
    await hub.settle();
    expect(
      kiosk.store.db
        .all('SELECT kind FROM records WHERE seal IS NOT NULL ORDER BY kind')
        .map(({ kind }) => kind),
    ).toEqual(['attendee', 'attendee', 'revocation']);
    await kiosk.close();
    expect(bytesIn(kiosk.folder)).not.toContain('hushhush');
  });
});

test('a format-1 station stays with its home hub, and gets what a standby took meanwhile', async () => {
  const hall = await openHall('a server on SQLite');
  const [north, south] = [await hall.join('North', 'standby'), await hall.join('South')];
  const enrolled = {
    ...(await hall.server.hub.enrolAs('registrar', 'Old desk')),
    pin: hall.server.address.pin,
  };
  const old = stationOn(released.openStation, hall.server.address, enrolled);
  await expect.poll(old.names).toHaveLength(4);

  await hall.home.switchOff();
  await servedBy('North', north, south);
  scanAt(south, 'A-1');
  old.admit(idOf(old, 'B-2'));
  await hall.home.switchOn();
  await expect
    .poll(() => [admissionsAt(old, 'A-1'), admissionsAt(south, 'B-2')])
    .toEqual([['South'], ['Old desk']]);
});
