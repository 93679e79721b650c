import { existsSync } from 'node:fs';
import type { BackupFacts } from '#shared/protocol/hostedHub';
import { defaultHubPort } from '#shared/protocol/joining';
import { deskRoles, hostStation } from '#shared/protocol/roles';
import { eventFolder, removeStandbyFiles } from '#electron/database/eventFolder';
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

/** Makes a joined desk the host, once its folder has a hub. It keeps its port, which other stations know. */
export function markAsHost({ db, state, identity }: StationStore): void {
  db.transaction(() => {
    state.remove('access');
    state.set('identity', { ...identity(), role: 'organiser' });
    state.set('sharing', { port: defaultHubPort, ...state.get('sharing'), on: true });
  });
}

/** Makes a joined desk the host of a backup. The folder stays locked while `restore` writes into it. */
export async function becomeHost(folderPath: string, restore: () => Promise<void>): Promise<void> {
  const { store, close } = openStationFolder(folderPath);
  try {
    await restore();
    store.db.transaction(() => {
      store.state.remove('access');
      store.state.remove('roster');
      // The desk now has the lost host's certificate, so stations look for it on the default port.
      store.state.remove('sharing');
      store.state.set('identity', hostStation);
    });
    removeStandbyFiles(eventFolder(folderPath));
  } finally {
    close();
  }
}
