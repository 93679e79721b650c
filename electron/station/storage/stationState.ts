import type { CheckInList } from '#shared/checkIn/checkInList';
import type { DoorRules } from '#shared/checkIn/doorRules';
import type { Summary } from '#shared/counts/summary';
import type { HubAccess } from '#shared/protocol/joining';
import type { Lineage, Marks } from '#shared/protocol/lineage';
import type { Problem } from '#shared/protocol/problem';
import type { StationIdentity } from '#shared/protocol/roles';
import type { Roster } from '#shared/protocol/roster';
import type { Preferences } from '#shared/screens/preferences';
import type { Trials } from '#shared/screens/readiness';
import type { ClockValues } from '#shared/time/hubClock';
import type { Sqlite } from '#electron/database/sqlite';
import type { MailingPlace, SavedMailing } from '../mail/savedMailing';
import type { NameOrder } from '../search/sortKey';

/**
 * What the station does with the hub's changes. In every phase but the first it is recovering: its
 * records are marked as stale, and stay on the screen until the hub's versions have been fetched again.
 * - `following`: it stores each change.
 * - `replacing`: the hub has lost nothing, but speaks a newer format, sends other fields or has another
 *   event. The hub's records replace the stale ones.
 * - `givingBack`: the hub has another log, as after a restore. It is sent each stale record that knows more.
 * - `lending`: a standby stands in. It is sent the stale records that the doors need. None is dropped,
 *   since the hub still has them all.
 */
export type Phase = 'following' | 'replacing' | 'givingBack' | 'lending';

/** How far the replica has come. */
export interface Position {
  eventId: string;
  logId: string;
  cursor: number;
  /**
   * The cursor when the replica last had everything. Beyond that it may have gaps, since the feed holds
   * only each record's latest version.
   */
  completeUpTo: number;
  /** The logs that this one carries on from. */
  ancestry: Lineage;
  /** The name of the standby whose log this is, if it is not the hub's. */
  standIn?: string;
  phase: Phase;
  /** The format that station and hub spoke when the replica was copied. */
  format: number;
  /** The hub's count of erasures when the replica had last caught up. */
  erasures?: number;
  /** For a kiosk: which fields the hub was sending when the replica was copied. */
  view?: string;
}

/** The rows above `after` and up to `upTo` are still counted and listed under the door rules `from`. */
export interface RecountPlace {
  from: DoorRules;
  to: DoorRules;
  after: number;
  upTo: number;
}

interface Values extends ClockValues {
  identity: StationIdentity;
  /** How a station that has joined reaches its hub. The host has none. */
  access: HubAccess;
  position: Position;
  /** How far this station has seen each log, by a page or by the answer to a batch. */
  marks: Marks;
  /** Who hosts and who may, by the latest host that this station has heard of. */
  roster: Roster;
  /** Written by `foyer take-over` for the open app, which removes it or adds why it failed. */
  takeOverRequest: { expiresAt: number; problem?: Problem };
  /** The check-in lists that this station had before a restore. It goes on using those that the hub lacks. */
  keptLists: CheckInList[];
  doorRules: DoorRules;
  recount: RecountPlace;
  /** The order that the list is sorted in. */
  nameOrder: NameOrder;
  /** Set while the rows above it are still sorted in an earlier order. */
  sortedUpTo: number;
  /** Set while the search index lacks the words of the rows above it. */
  wordsUpTo: number;
  /** Set while the index of the fields' values lacks the rows above it. */
  valuesUpTo: number;
  trials: Trials;
  mailing: SavedMailing;
  mailingPlace: MailingPlace;
  /** Something has been erased, and the file may still hold traces of it. */
  purgeDue: boolean;

  /** A dashboard's counts, which it cannot work out for itself. */
  summary: Summary;

  preferences: Partial<Preferences>;
  /** The port on which a host or a standby listens for other stations. The stations remember it, so it is kept. */
  sharing: { on: boolean; port: number };
  /** A backup was restored while the event was closed, and the screen has yet to say so. */
  restored: true;
  staffPin: { salt: string; hash: string; failures: number; lastFailureAt: number } | null;
}

/** The station's small facts, each under a name. Callers share what `get` returns, and must not change it. */
export interface StationState {
  get<K extends keyof Values>(name: K): Values[K] | undefined;
  set<K extends keyof Values>(name: K, value: Values[K]): void;
  remove(name: keyof Values): void;
}

export function createStationState(db: Sqlite): StationState {
  // While a value's text is the same, so is its object. What is worked out from the door rules is cached by that.
  const parsed = new Map<string, { json: string; value: never }>();
  return {
    get(name) {
      const json = db.get<{ value: string }>('SELECT value FROM state WHERE name = ?', name)?.value;
      if (json === undefined) return undefined;
      if (parsed.get(name)?.json !== json)
        parsed.set(name, { json, value: JSON.parse(json) as never });
      return parsed.get(name)?.value;
    },
    remove: (name) => void db.run('DELETE FROM state WHERE name = ?', name),
    set(name, value) {
      const json = JSON.stringify(value);
      db.run('INSERT OR REPLACE INTO state (name, value) VALUES (?, ?)', name, json);
    },
  };
}
