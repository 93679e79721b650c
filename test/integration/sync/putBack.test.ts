import { cpSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copyTable, recordTables } from '#electron/hub/backups/copyTables';
import type { Db } from '#electron/hub/database/hubDatabase';
import { openSqliteHubDatabase } from '#electron/hub/database/sqliteHubDatabase';
import { readLog } from '#electron/hub/storage/recordReads';
import { joinHub } from '#electron/station/http/joinHub';
import {
  addComputer,
  admissionsAt,
  importAt,
  openHall,
  scanAt,
  servedBy,
  type Computer,
} from '../../support/hall';
import { scratchFolder } from '../../support/scratch';
import { databases, startTestHub } from '../../support/testHub';

// An earlier state of a hub comes back under the same log id, and its log then grows past the stations' cursors.

const cancellingBo = 'Name,Ticket code,Status\nBo Marsh,B-2,cancelled\n';
const tenMore = `Name,Ticket code\n${Array.from({ length: 10 }, (_, at) => `Guest ${at},G-${at}`).join('\n')}\n`;
const statusAt = (station, code: string) => station.directory.withKey(code)[0].status;

async function copyFolderOf(computer: Computer) {
  const copy = scratchFolder();
  await computer.switchOff();
  cpSync(computer.folder, copy, { recursive: true });
  computer.switchOn();
  return copy;
}

async function putBack(computer: Computer, copy: string) {
  await computer.switchOff();
  rmSync(computer.folder, { recursive: true });
  cpSync(copy, computer.folder, { recursive: true });
  computer.switchOn();
  await expect.poll(computer.servedBy).not.toMatch(/connecting|offline/);
  await importAt(computer.http, cancellingBo);
  await importAt(computer.http, tenMore);
}

test.each(['registrar', 'standby'] as const)(
  'a folder that is put back gets a %s’s check-in, and the desk gets its cancellation',
  async (role) => {
    const hall = await openHall();
    const north = await hall.join('North', role);
    const copy = await copyFolderOf(hall.desk);
    scanAt(north, 'A-1');
    await hall.settle();
    await north.switchOff();

    await putBack(hall.desk, copy);
    north.switchOn();
    await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['North']);
    await hall.settle();
    expect(statusAt(north, 'B-2')).toBe('cancelled');
  },
);

test('a new host collects all that a former host did after its folder was put back', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const copy = await copyFolderOf(hall.desk);
  for (const code of ['A-1', 'C-3', 'D-4']) scanAt(north, code);
  await hall.settle();
  hall.lan.split(['North']);
  await north.deskRole.takeOver();

  await putBack(hall.desk, copy);
  hall.lan.split();
  await servedBy('North', north, hall.desk);
  expect(statusAt(north, 'B-2')).toBe('cancelled');
});

test('two copies of one host that run at once both say where the other is, and joining loses nothing', async () => {
  const hall = await openHall();
  const copy = await copyFolderOf(hall.desk);
  await hall.settle();
  const twin = addComputer(hall.lan, 'Twin', {}, {}, copy);
  const portOf = (computer: Computer) => computer.deskRole.ownHub()?.sharing()?.port;
  const copyAt = (computer: Computer) => computer.connection.status().health.copyAt;
  await expect.poll(() => copyAt(twin)).toBe(`127.0.0.1:${portOf(hall.desk)}`);
  await expect.poll(() => copyAt(hall.desk)).toBe(`127.0.0.1:${portOf(twin)}`);

  scanAt(twin, 'A-1');
  await twin.delivered();
  const joined = await joinHub(await hall.codeFor({ role: 'organiser' }), 'Twin', hall.lan);
  await twin.deskRole.rejoin(joined.access, joined.station);
  await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toHaveLength(1);
  await expect.poll(() => copyAt(hall.desk)).toBeUndefined();
});

describe.each(databases)('a database that is rolled back under a running hub, on %s', (kind) => {
  async function copyHistory(from: Db, to: Db) {
    for (const table of [...recordTables, 'log'] as const) {
      await to.deleteFrom(table).execute();
      await copyTable(table, from, to);
    }
    await to.deleteFrom('marks').execute();
    await to
      .insertInto('marks')
      .values(await from.selectFrom('marks').selectAll().execute())
      .execute();
  }

  async function hallWithSnapshot(role) {
    const hub = await startTestHub(kind);
    await hub.importFile('Name,Ticket code\nAda Quill,A-1\nBo Marsh,B-2\n');
    const station = await hub.addStation(role);
    const snapshot = await openSqliteHubDatabase(`${scratchFolder()}/snapshot.db`);
    await snapshot.write((to) => copyHistory(hub.database.reader, to));
    async function rollBack() {
      await hub.database.write((to) => copyHistory(snapshot.reader, to));
      await snapshot.close();
      await hub.importFile(cancellingBo);
      await hub.importFile(tenMore);
    }
    const checkInsOfAda = async () =>
      (await hub.attendees()).find(({ name }) => name === 'Ada Quill').checkIns;
    return { hub, station, rollBack, checkInsOfAda };
  }

  test('is noticed by a desk that has had only the answer to its batch', async () => {
    const { hub, station, rollBack, checkInsOfAda } = await hallWithSnapshot('registrar');
    // Polls hang from here on, so the cursor stays where the snapshot has it.
    let release;
    const released = new Promise((resolve) => (release = resolve));
    onTestFinished(() => release());
    let isHanging = false;
    station.setNetwork((request, send) => {
      isHanging ||= request.path === '/changes' && Number(request.query.wait) > 0;
      return isHanging && request.path === '/changes' ? released.then(send) : send();
    });
    await expect.poll(() => isHanging).toBe(true);
    const { cursor } = station.store.state.get('position');
    station.doorService.scan(['A-1']);
    await station.delivered();
    expect(station.store.state.get('position').cursor).toBe(cursor);

    await rollBack();
    station.goOnline();
    release();
    await expect.poll(checkInsOfAda).toHaveLength(1);
    await hub.settle();
    expect(statusAt(station, 'B-2')).toBe('cancelled');
  });

  test('is noticed by a kiosk, which cannot make every other station copy again', async () => {
    const { hub, station, rollBack, checkInsOfAda } = await hallWithSnapshot('self-service');
    station.selfService.scan(['A-1']);
    await hub.settle();
    station.goOffline();
    await expect.poll(() => station.connection.status().state).toBe('offline');
    const { id } = await readLog(hub.database.reader);

    await rollBack();
    station.goOnline();
    await expect.poll(checkInsOfAda).toHaveLength(1);
    await hub.settle();
    expect([statusAt(station, 'B-2'), (await readLog(hub.database.reader)).id]).toEqual([
      'cancelled',
      id,
    ]);
  });
});
