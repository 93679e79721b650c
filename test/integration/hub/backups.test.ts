import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventFolder } from '#electron/database/eventFolder';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { openSqlite } from '#electron/database/sqlite';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { rotateBackups, startAutomaticBackups } from '#electron/hub/backups/automaticBackups';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { eraseEvent } from '#electron/station/library/stationFolder';
import { backUp, namesAt } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const restore = (hub: TestHub, file: string) => restoreBackup(file, hub.folder, hub.place.url);

describe.each(databases)('backups of a hub on %s', (database) => {
  test('a file that is no whole backup of this event changes nothing', async () => {
    const [hub, other] = [await startTestHub(database), await startTestHub()];
    await hub.importFile('Name\nAda\n');
    const [text, cut] = ['text', 'cut'].map((name) => path.join(scratchFolder(), name));
    writeFileSync(text!, 'Name\nAda\n'.repeat(100));
    writeFileSync(cut!, readFileSync(await backUp(hub)).subarray(0, 20_000));

    await expect(restore(hub, `${text}.missing`)).rejects.toThrow('There is no file');
    await expect(restore(hub, text!)).rejects.toThrow('not a Foyer backup');
    await expect(restore(hub, cut!)).rejects.toThrow('damaged');
    await expect(restore(hub, await backUp(other))).rejects.toThrow('another event');
    expect(await namesAt(hub)).toEqual(['Ada']);
  });

  test('a database from a newer version is refused', async () => {
    const hub = await startTestHub(database);
    await hub.database.write((db) => db.updateTable('format').set({ version: 999 }).execute());
    await expect(openHubDatabase(hub.folder, hub.place.url)).rejects.toThrow('newer version');
    expect(await hub.database.formatVersion(hub.database.reader)).toBe(999);
  });

  test('after a restore, stations send again what the hub has forgotten, and all agree', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name,Ticket code\nAda,A\n');
    const backup = await backUp(hub);
    await hub.importFile('Name,Ticket code\nLate,L\nUntouched,U\n');
    const [north, kiosk, lost] = [
      await hub.addStation('registrar'),
      await hub.addStation('self-service'),
      await hub.addStation('registrar'),
    ];

    const walkIn = await north.attendees.post({ name: 'Walk-in' });
    await hub.settle();
    kiosk.admit(walkIn.id);
    north.admit(north.directory.withCode('L')!.id);
    // This desk is never heard from again, like a laptop that has died.
    lost.admit(lost.directory.withCode('A')!.id);
    await lost.attendees.post({ name: 'From the lost desk' });
    await hub.settle();
    await lost.close();

    north.goOffline();
    await restore(hub, backup);
    await hub.settle(kiosk);
    north.goOnline();
    await hub.settle(north, kiosk);

    expect(await namesAt(hub)).toEqual([
      'Ada',
      'From the lost desk',
      'Late',
      'Untouched',
      'Walk-in',
    ]);
    await expect
      .poll(async () => (await hub.attendees()).flatMap(({ checkIns }) => checkIns))
      .toHaveLength(3);
    await hub.settle(north, kiosk);
    expect(north.directory.everyone()).toEqual(await hub.attendees());
    expect(kiosk.live.tallies).toEqual(north.live.tallies);
    expect([north, kiosk].flatMap(({ live }) => live.attention!.refusals)).toEqual([]);
    expect(readdirSync(hub.folder.backups)).toEqual([expect.stringMatching(/^before-restore/)]);
  });

  test('a restore lets no revoked station back in', async () => {
    const hub = await startTestHub(database);
    const { token, station } = await hub.enrolAs('registrar');
    const backup = await backUp(hub);
    await hub.api('DELETE', `/stations/${station.id}`);
    await restore(hub, backup);
    expect((await hub.clientFor(token)('GET', '/attendees')).status).toBe(401);
  });

  test('a backup moves the event to the other database, with its tokens and certificate', async () => {
    const from = await startTestHub(database);
    const to = await startTestHub(databases.find((other) => other !== database));
    await from.importFile(
      `Name,Checked in\n${Array.from({ length: 1_200 }, (_, at) => `Guest ${at},${at % 2}`).join('\n')}`,
    );
    const [{ token }, certificate] = [
      await from.enrolAs('dashboard'),
      await ownCertificate(from.database),
    ];
    await restore(to, await backUp(from));
    expect(await to.attendees()).toEqual(await from.attendees());
    expect(await ownCertificate(to.database)).toEqual(certificate);
    expect((await to.clientFor(token)('GET', '/summary')).body.tallies).toMatchObject({
      all: 1_200,
      headcount: 600,
    });
  });

  test('the hub backs itself up whenever something has changed', async () => {
    const hub = await startTestHub(database);
    const folder = hub.folder.backups;
    onTestFinished(
      startAutomaticBackups({
        database: hub.database,
        folder,
        interval: 10,
        clock: Date.now,
        log: () => undefined,
      }).stop,
    );
    const backups = () =>
      existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.foyer')) : [];
    await expect.poll(backups).toHaveLength(1);
    await hub.api('POST', '/attendees', { name: 'Ada' });
    await expect.poll(backups).toHaveLength(2);
    const fresh = await startTestHub();
    await restore(fresh, path.join(folder, backups().sort()[1]!));
    expect(await namesAt(fresh)).toEqual(['Ada']);
  });
});

test('rotation keeps the newest twelve, the last of each day, and every file of the user', () => {
  const folder = scratchFolder();
  const names = ['03', '04'].flatMap((day) =>
    Array.from({ length: 14 }, (_, at) => `auto-2026-05-${day}T${10 + at}.foyer`),
  );
  for (const name of [...names, 'mine.foyer']) writeFileSync(path.join(folder, name), '');
  rotateBackups(folder);
  expect(readdirSync(folder).sort()).toEqual([names[13], ...names.slice(-12), 'mine.foyer']);
});

test('erasing the event takes what a killed hub left half written', () => {
  const place = scratchFolder();
  const { backups, tombstoneFile } = eventFolder(place);
  mkdirSync(backups);
  writeFileSync(path.join(backups, `auto-2026-05-04T10.foyer.${randomUUID()}.part-wal`), '');
  writeFileSync(`${tombstoneFile}.4242`, '');
  eraseEvent(place);
  expect(existsSync(place)).toBe(false);
});

test('files from a newer version are left as they were, byte for byte', async () => {
  const hub = await startTestHub();
  const backup = await backUp(hub);
  await hub.close();
  const changes = {
    [hub.folder.hubFile]: 'UPDATE format SET version = 999',
    [backup]: 'UPDATE format SET version = 999',
    [hub.folder.stationFile]: 'PRAGMA user_version = 999',
  };
  for (const [file, sql] of Object.entries(changes)) {
    const db = openSqlite(file);
    db.exec(sql);
    db.close();
  }
  const contents = () => Object.keys(changes).map((file) => readFileSync(file).toString('base64'));
  const before = contents();
  await expect(openHubDatabase(hub.folder)).rejects.toThrow('newer version');
  await expect(restoreBackup(backup, eventFolder(scratchFolder()))).rejects.toThrow(
    `${backup} was made by a newer version`,
  );
  expect(() => openStationDatabase(hub.folder.stationFile)).toThrow('newer version');
  expect(contents()).toEqual(before);
});

test('a damaged database says so, and a restore sets it aside', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name\nAda\n');
  const backup = await backUp(hub);
  await hub.close();
  writeFileSync(hub.folder.hubFile, 'rubbish'.repeat(1_000));
  await expect(openHubDatabase(hub.folder)).rejects.toThrow('is damaged');
  await restore(hub, backup);
  expect(await namesAt(await startTestHub(hub.place))).toEqual(['Ada']);
  expect(readdirSync(hub.folder.path)).toContainEqual(expect.stringContaining('hub.db.damaged'));
});
