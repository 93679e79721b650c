import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { minute, second } from '#shared/time/clock';
import { startJob, type Job } from '#electron/network/repeatingJob';
import { fileStamp } from '#electron/database/sqliteFiles';
import type { HubParts } from '../storage/hubParts';
import { readLog } from '../storage/recordReads';
import { writeBackup } from './writeBackup';

const kept = { newest: 12, days: 14 };
export const defaultBackupInterval = 10 * minute;

function automaticBackups(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => /^auto-.*\.foyer$/.test(name)).sort();
}

/** Keeps the newest few, and the last of each recent day. Other files are never touched. */
export function rotateBackups(folder: string): void {
  const names = automaticBackups(folder);
  const lastOfDay = new Map(names.map((name) => [name.slice(0, 'auto-0000-00-00'.length), name]));
  const keep = new Set([
    ...names.slice(-kept.newest),
    ...[...lastOfDay.values()].slice(-kept.days),
  ]);
  const old = names.filter((name) => !keep.has(name));
  for (const name of old) rmSync(path.join(folder, name), { force: true });
}

/** Backs up at intervals, whenever something has changed. */
export function startAutomaticBackups(
  options: HubParts & { folder: string; interval?: number },
): Job {
  const { database, folder, interval = defaultBackupInterval, clock, log } = options;

  async function backUp(): Promise<void> {
    const { id, seq } = await readLog(database.reader);
    // The file's name holds the log's position, so that a restart does not back up the same state again.
    const ending = `-${id.slice(0, 8)}-${seq}.foyer`;
    if (automaticBackups(folder).some((name) => name.endsWith(ending))) return;
    await writeBackup(database, path.join(folder, `auto-${fileStamp(clock())}${ending}`));
    rotateBackups(folder);
  }

  // The first comes soon, but not while the desk is opening.
  const firstRunAfterMs = Math.min(interval, 30 * second);
  return startJob({ name: 'automatic backup', intervalMs: interval, firstRunAfterMs, log }, backUp);
}
