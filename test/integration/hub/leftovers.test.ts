import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clearLeftovers } from '#electron/database/drafts';
import { openSqlite } from '#electron/database/sqlite';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { bin, environmentFor } from '../../support/commandLine';
import { backUp, bytesIn, idOf } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

const draftsIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.part|restoring|draft-|json\.\d/.test(name),
  );

async function hubWithZebulon() {
  const hub = await startTestHub();
  await hub.importFile('Name,Ticket code\nZebulon Quixotic,Z\nAda,A\n');
  return hub;
}

/** Starts `foyer restore`, which cannot end because the database is locked, and waits for its draft. */
async function restoreUnderWay(hub) {
  const [backup, folder] = [await backUp(hub), hub.folder.path];
  const writer = openSqlite(hub.folder.hubFile);
  await hub.database.write(async () => undefined);
  writer.exec('BEGIN IMMEDIATE');
  const child = spawn(process.execPath, [bin, 'restore', backup, '--data-dir', folder], {
    env: environmentFor(scratchFolder()),
  });
  const exited = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect
    .poll(() => readdirSync(folder, { recursive: true }).join(' '), { timeout: 80_000 })
    .toMatch(/before-restore\S*\.foyer( |$)/);
  return {
    finish: () => (writer.close(), exited),
    kill: () => (child.kill('SIGKILL'), exited.then(writer.close)),
  };
}

test('an erasure takes the name out of what a killed restore left', async () => {
  const hub = await hubWithZebulon();
  await (await restoreUnderWay(hub)).kill();
  expect(draftsIn(hub.folder.path)).not.toEqual([]);
  const [zebulon] = (await hub.attendees()).filter(({ ticketCode }) => ticketCode === 'Z');
  await hub.api('POST', `/attendees/${zebulon!.id}/erase`);
  await expect.poll(() => draftsIn(hub.folder.path)).toEqual([]);
  await hub.close();
  expect(bytesIn(hub.folder.path)).not.toContain('zebulon');
});

test('a restore that another process is running keeps its draft, and ends well', async () => {
  const hub = await hubWithZebulon();
  const restore = await restoreUnderWay(hub);
  const drafts = draftsIn(hub.folder.path);
  clearLeftovers(hub.folder.path);
  expect(draftsIn(hub.folder.path)).toEqual(drafts);
  expect(await restore.finish()).toEqual([0, null]);
  expect(draftsIn(hub.folder.path)).toEqual([]);
});

test('a backup to a stick is spared while it runs, and once killed is cleared when the stick is there', async () => {
  const [hub, stick] = [await hubWithZebulon(), path.join(scratchFolder(), 'stick')];
  let atKill: [string, Buffer][] = [];
  async function snapshot(work) {
    clearLeftovers(hub.folder.path);
    await hub.database.snapshot(work);
    atKill = [stick, hub.folder.path]
      .flatMap((folder) => draftsIn(folder).map((name) => path.join(folder, name)))
      .map((file) => [file, readFileSync(file)]);
  }
  await writeBackup({ ...hub.database, snapshot }, path.join(stick, 'copy'), hub.folder.path);
  expect(bytesIn(stick)).toContain('zebulon');

  for (const [file, bytes] of atKill) writeFileSync(file, bytes);
  renameSync(stick, `${stick}-unplugged`);
  clearLeftovers(hub.folder.path);
  renameSync(`${stick}-unplugged`, stick);
  expect(draftsIn(stick)).not.toEqual([]);
  clearLeftovers(hub.folder.path);
  expect([readdirSync(stick), draftsIn(hub.folder.path)]).toEqual([['copy'], []]);
});

test('a hub that starts clears what earlier releases left, and no file of the user', async () => {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, 'backups'));
  const users = ['film.part', `film.${randomUUID()}.part`];
  const left = [
    ...['hub.db.part', 'stand-in.db.part-wal', 'tombstones.json.4242'],
    `restoring-${randomUUID()}.db-journal`,
    `backups/before-restore-2026.foyer.${randomUUID()}.part`,
  ];
  for (const name of [...users, ...left]) writeFileSync(path.join(folder, name), '');
  await startTestHub({ folder });
  await expect.poll(() => draftsIn(folder).sort()).toEqual(users.sort());
});

test('a joined desk clears its leftovers when it hears of an erasure', async () => {
  const hub = await hubWithZebulon();
  const desk = await hub.addStation();
  writeFileSync(path.join(desk.folder, 'hub.db.part'), 'Zebulon Quixotic');
  await hub.api('POST', `/attendees/${idOf(desk, 'Z')}/erase`);
  await expect.poll(() => draftsIn(desk.folder)).toEqual([]);
});
