import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { message } from '#shared/messages/message';
import { FoyerError, messageOf } from '#shared/protocol/problem';
import { removeSqliteFile } from './sqliteFiles';

/** Where things lie in an event's folder. */
export interface EventFolder {
  path: string;
  hubFile: string;
  stationFile: string;
  /** At a standby: its copy of the hub's database, and the one that it serves while it stands in. */
  standbyFile: string;
  standInFile: string;
  lockFile: string;
  backups: string;
  /** A second copy of the revocations and erasures, for when `hub.db` is damaged. */
  tombstoneFile: string;
}

export function eventFolder(folder: string): EventFolder {
  const inside = (name: string): string => path.resolve(folder, name);
  return {
    path: path.resolve(folder),
    hubFile: inside('hub.db'),
    stationFile: inside('station.db'),
    standbyFile: inside('standby.db'),
    standInFile: inside('stand-in.db'),
    lockFile: inside('station.lock'),
    backups: inside('backups'),
    tombstoneFile: inside('tombstones.json'),
  };
}

export function holdsEvent({ hubFile, stationFile }: EventFolder): boolean {
  return existsSync(hubFile) || existsSync(stationFile);
}

export function removeStandbyFiles({ standbyFile, standInFile }: EventFolder): void {
  for (const file of [standInFile, standbyFile]) removeSqliteFile(file);
}

/** An event's folder holds personal data and tokens, so only its owner may read it. */
export function ensureFolder(folder: string): void {
  try {
    // On Windows, making a drive's root fails even though it is there.
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (cause) {
    const params = { folder, reason: messageOf(cause) };
    throw new FoyerError('storage', message('problem.storage.folderNotCreated', params), { cause });
  }
}
