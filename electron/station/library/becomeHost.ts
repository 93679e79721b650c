import { existsSync } from 'node:fs';
import type { BackupFacts } from '#shared/protocol/hostedHub';
import { defaultHubPort, portOf } from '#shared/protocol/joining';
import { deskRoles, hostStation } from '#shared/protocol/roles';
import { eventFolder, holdsEvent, removeStandbyFiles } from '#electron/database/eventFolder';
import { openSqlite, type Sqlite } from '#electron/database/sqlite';
import { createStationState } from '../storage/stationState';
import type { StationStore } from '../storage/stationStore';
import { openStationFolder } from './stationFolder';

// A backup that is restored at a desk of its event goes into that desk's own folder. The desk then
// hosts the event, and gives the hub its copy and its unsent work.

function readFrom<T>(file: string, read: (db: Sqlite) => T): T | undefined {
  let db: Sqlite | undefined;
  try {
    return existsSync(file) ? read((db = openSqlite(file, { readOnly: true }))) : undefined;
  } catch {
    // A damaged database has no records to give back.
    return undefined;
  } finally {
    db?.close();
  }
}

/** Whether the folder is that of a desk which has joined the event in this backup. */
export function isDeskOfBackup(folder: string, { eventId }: BackupFacts): boolean {
  const isDesk = readFrom(eventFolder(folder).stationFile, (db) => {
    const state = createStationState(db);
    const role = state.get('identity')?.role;
    return (
      state.get('access') &&
      role &&
      deskRoles.includes(role) &&
      state.get('position')?.eventId === eventId
    );
  });
  return Boolean(eventId && isDesk);
}

/** Whether the folder holds the hub of the event in this backup. Its station knows even if the hub is damaged. */
export function isHostOfBackup(folder: string, { eventId }: BackupFacts): boolean {
  const { hubFile, stationFile } = eventFolder(folder);
  const hosted =
    readFrom(hubFile, (db) => db.get<{ event_id: string }>('SELECT event_id FROM log')?.event_id) ??
    readFrom(stationFile, (db) => createStationState(db).get('position')?.eventId);
  return existsSync(hubFile) && hosted === eventId;
}

/** Makes a joined desk the host, once its folder has a hub. It keeps its port, which other stations know. */
export function markAsHost({ db, state, identity }: StationStore): void {
  db.transaction(() => {
    state.remove('access');
    state.set('identity', { ...identity(), role: 'organiser' });
    state.set('sharing', { port: defaultHubPort, ...state.get('sharing'), on: true });
  });
}

/**
 * Makes a folder the host of a backup, sharing as it was: as the folder's own desk knew it, or else as the
 * backup has it. A folder that holds an event stays locked while `restore` writes into it.
 */
export async function becomeHost(
  folderPath: string,
  { sharedPort }: BackupFacts,
  restore: () => Promise<void>,
): Promise<void> {
  const files = eventFolder(folderPath);
  const isNew = !holdsEvent(files);
  // Opening the station first would leave an empty event behind if the restore failed.
  if (isNew) await restore();
  const { store, close } = openStationFolder(folderPath);
  const { state } = store;
  try {
    if (!isNew) await restore();
    store.db.transaction(() => {
      const joined = state.get('access');
      if (joined) {
        state.remove('access');
        state.remove('roster');
        state.set('identity', hostStation);
      }
      // The desk now has the lost host's certificate, so stations look for it on that host's port.
      const port = joined ? portOf(joined.url) : !state.get('sharing') && sharedPort;
      if (port) state.set('sharing', { on: true, port });
      state.set('restored', true);
    });
    removeStandbyFiles(files);
  } finally {
    close();
  }
}
