import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Log } from '#shared/protocol/log';
import { clearLeftovers } from '#electron/database/drafts';
import { ensureFolder, eventFolder, holdsEvent } from '#electron/database/eventFolder';
import { lockFolder } from '#electron/database/folderLock';
import { setAside } from '#electron/database/sqliteFiles';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { isDamage } from '#electron/database/storageErrors';
import { createStationStore, type StationStore } from '../storage/stationStore';

export interface StationFolder {
  path: string;
  backups: string;
  store: StationStore;
  close(): void;
}

export function folderHoldsEvent(folder: string): boolean {
  return holdsEvent(eventFolder(folder));
}

/** Opens and locks an event's folder, so that only one station runs on it. */
export function openStationFolder(folderPath: string): StationFolder {
  const folder = eventFolder(folderPath);
  ensureFolder(folder.path);
  const unlock = lockFolder(folder);
  try {
    const db = openStationDatabase(folder.stationFile);
    return {
      path: folder.path,
      backups: folder.backups,
      store: createStationStore(db),
      close() {
        db.close();
        unlock();
      },
    };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** A leftover that cannot be removed must not keep an event from opening. */
export function tryToClearLeftovers(folder: string, log: Log): void {
  try {
    clearLeftovers(folder);
  } catch (error) {
    log('leftovers were not cleared', error);
  }
}

/** A damaged station database may be replaced only if the folder has a hub to copy the records from. */
export function canSetStationFileAside(folder: string, error: unknown): boolean {
  return isDamage(error) && existsSync(eventFolder(folder).hubFile);
}

export function setStationFileAside(folder: string): void {
  setAside(eventFolder(folder).stationFile);
}

/** Removes what Foyer put in a folder, and nothing else: `--data-dir` can name any folder. */
export function eraseEvent(folderPath: string): void {
  clearLeftovers(folderPath);
  const { backups } = eventFolder(folderPath);
  const ours: [string, RegExp][] = [
    [backups, /^(auto|before-restore|before-handover)-.*\.foyer|^draft-.*\.lock$/],
    [
      folderPath,
      /^((hub|standby|stand-in|station)\.db|(station|draft-.*)\.lock|tombstones\.json)($|-wal$|-shm$|\.damaged-)/,
    ],
  ];
  for (const [folder, pattern] of ours.filter(([place]) => existsSync(place))) {
    for (const name of readdirSync(folder).filter((file) => pattern.test(file))) {
      rmSync(path.join(folder, name), { force: true, maxRetries: 5 });
    }
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
