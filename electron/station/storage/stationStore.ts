import { hostStation, type StationIdentity } from '#shared/protocol/roles';
import { settingsFrom, type Settings } from '#shared/settings/settings';
import type { Sqlite } from '#electron/database/sqlite';
import { createAttendeeDirectory, type AttendeeDirectory } from './attendeeDirectory';
import { createAttendeeIndex } from './attendeeIndex';
import { createOutbox, type Outbox } from './outbox';
import { createReplica, type Replica } from './replica';
import { createStationState, type StationState } from './stationState';

/** All that a station keeps on its disk. */
export interface StationStore {
  db: Sqlite;
  state: StationState;
  outbox: Outbox;
  replica: Replica;
  directory: AttendeeDirectory;
  identity(): StationIdentity;
  settings(): Settings;
  /**
   * Commits without waiting for the disk. A power cut may lose the last such commits, whole and in
   * order, so this is only for what the hub will send again.
   */
  withoutFsync<T>(work: () => T): T;
}

export function createStationStore(db: Sqlite): StationStore {
  const state = createStationState(db);
  const outbox = createOutbox(db);
  const identity = (): StationIdentity => state.get('identity') ?? hostStation;
  const replica = createReplica(db, {
    outbox,
    identity,
    index: createAttendeeIndex(db),
  });
  return {
    db,
    state,
    outbox,
    replica,
    identity,
    directory: createAttendeeDirectory(db, replica),
    settings: () => settingsFrom(replica.all('setting')),
    withoutFsync(work) {
      db.exec('PRAGMA synchronous = NORMAL');
      try {
        return work();
      } finally {
        db.exec('PRAGMA synchronous = FULL');
      }
    },
  };
}
