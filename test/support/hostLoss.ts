import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { scratchFolder } from './scratch';
import type { TestStation } from './stations';
import { startTestHub, type databases, type TestHub } from './testHub';

export async function backUp(hub: TestHub) {
  const file = path.join(scratchFolder(), 'event.foyer');
  await writeBackup(hub.database, file);
  return file;
}

/** Ends a hub for good, and restores the backup on another computer. No station has reached it yet. */
export async function loseHost(
  hub: TestHub,
  backup: string,
  database: (typeof databases)[number],
  options = {},
) {
  await hub.close();
  const next = await startTestHub(database, options);
  await restoreBackup(backup, next.folder, next.place.url);
  return next;
}

/** Moves stations to a hub, each after the one before has given back what it has. */
export async function reconnect(hub: TestHub, ...stations: { moveTo(hub: TestHub): void }[]) {
  for (const station of stations) {
    station.moveTo(hub);
    await hub.settle();
  }
}

export const idOf = (station: TestStation, name: string) => station.directory.withKey(name)[0]!.id;

export const namesAt = async (hub: TestHub) =>
  (await hub.attendees()).map(({ name }) => name).sort();

/** Every byte in the files of a folder, as lower-case text. */
export function bytesIn(folder: string) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && !entry.name.endsWith('.lock') && !entry.name.endsWith('-shm'),
    )
    .map(({ name }) => readFileSync(path.join(folder, name), 'latin1').toLowerCase())
    .join('');
}
