import type { Summary } from '#shared/counts/summary';
import type { Preferences } from '#shared/screens/preferences';
import type { StationIdentity } from '#shared/protocol/roles';
import type { Sqlite } from '#electron/database/sqlite';
import type { HubAccess } from '../http/hubClient';

interface Values {
  identity: StationIdentity;
  /** How a station that has joined reaches its hub. A hosting station has none. */
  access: HubAccess;
  /** How far the replica has come. `sweeping` is set while it is rebuilt after a restore. */
  position: { eventId: string; logId: string; cursor: number; sweeping: boolean };
  /** A dashboard's counts, which it cannot work out for itself. */
  summary: Summary;
  /** The hub's time at the last contact, and how far this computer's clock was from it. */
  contact: { at: string; offset: number };
  preferences: Partial<Preferences>;
  /** The port on which a hosting station lets others join. Stations know it, so it is kept. */
  sharing: { on: boolean; port: number };
  staffPin: { salt: string; hash: string; failures: number; lastFailureAt: number } | null;
}

/** The station's small facts, each under a name. */
export interface StationState {
  get<K extends keyof Values>(name: K): Values[K] | undefined;
  set<K extends keyof Values>(name: K, value: Values[K]): void;
}

export function createStationState(db: Sqlite): StationState {
  return {
    get(name) {
      const row = db.get<{ value: string }>('SELECT value FROM state WHERE name = ?', name);
      return row && JSON.parse(row.value);
    },
    set(name, value) {
      db.run(
        'INSERT OR REPLACE INTO state (name, value) VALUES (?, ?)',
        name,
        JSON.stringify(value),
      );
    },
  };
}
