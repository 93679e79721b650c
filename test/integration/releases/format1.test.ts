import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTallies } from '#electron/hub/storage/recordReads';
import { admissionsAt, openHall, scanAt, servedBy } from '../../support/hall';
import { bytesIn, idOf, loseHost, namesAt, reconnect } from '../../support/hostLoss';
import { poisonFiles, poisonScore } from '../../support/poison';
import { addStationOf, loadRelease, stationOf } from '../../support/released';
import { scratchFolder } from '../../support/scratch';
import { databases, startTestHub } from '../../support/testHub';

const released = await loadRelease(1);

describe.each(databases)('the format-1 release, on %s', (database) => {
  test('its event with records that stopped every desk recovers on upgrade', async () => {
    const old = await released.startTestHub(database);
    const desk = await addStationOf(released, old);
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
    // The release does not count by day.
    const tallies = Object.entries(await readTallies(hub.database.reader));
    expect(Object.fromEntries(tallies.filter(([name]) => !name.startsWith('day:')))).toEqual(
      desk.news.tallies,
    );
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
        await addStationOf(released, old),
        await addStationOf(released, old, 'self-service'),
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
    const oldKiosk = await addStationOf(released, old, 'self-service');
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
  const old = stationOf(released, hall.server.address, enrolled);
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
