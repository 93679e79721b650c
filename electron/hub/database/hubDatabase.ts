import type { Kysely } from 'kysely';
import type { Message } from '#shared/messages/message';
import type { RecordKind } from '#shared/protocol/records';
import type { Role } from '#shared/protocol/roles';

/**
 * What a value of the hub's state belongs to, which decides where it travels:
 * - `event`: it is backed up and restored.
 * - `host`: it says which computer hosts. It is backed up, and restored unless that computer goes on hosting.
 * - `database`: it is about this very database, and is in no backup.
 */
export type StateScope = 'event' | 'host' | 'database';

interface StateRow {
  name: string;
  scope: StateScope;
  value: string;
}

export interface HubTables {
  format: { version: number };
  /** One row: which log this is, and the last numbers given out. */
  log: {
    id: string;
    event_id: string;
    seq: number;
    /** Tells the latest commit from any other with the same number. */
    mark: string;
    attendees: number;
    check_ins: number;
    erasures: number;
    /** The keys of the seals that this event's hubs have made, the one for new seals first. */
    seal_keys: string;
    /**
     * On PostgreSQL: the server's timeline in which the log was written. It changes when a replica is
     * promoted.
     */
    timeline: string | null;
    /** The logs that this one carries on from: a `Lineage` in JSON. */
    ancestry: string;
    /** A `Roster` in JSON. Null until the roster first changes. */
    roster: string | null;
    state: 'hosting' | 'superseded' | 'handed-over';
    /** The `DoorRules` under which the tallies are counted, in JSON. */
    door_rules: string;
  };
  /** The log's earlier marks. */
  marks: { mark: string };
  /** Each record's latest version. In the order of `seq`, they are the change log. */
  records: { kind: RecordKind; id: string; seq: number; ordinal: number | null; body: string };
  /** Finds records by something other than their id. */
  lookups: { key: string; id: string };
  /** The operations applied so far, so that none is applied twice. */
  operations: { id: string; fingerprint: string };
  /** The answers to requests that had an `Idempotency-Key`. Null after an erasure. */
  replies: { id: string; sealed: string | null };
  /** What is needed to undo the last import, in parts of JSON. */
  last_import: { part: number; body: string };
  tallies: { name: string; count: number };
  stations: {
    id: string;
    name: string;
    role: Role;
    token_hash: string;
    created_at: string;
    last_contact_at: string | null;
    waiting: number;
    revoked_at: string | null;
    /** For a standby: how far its copy had come when it last asked for changes. */
    copied_seq: number | null;
    copied_at: string | null;
    /** The format that the station spoke at its last poll. Null for a script, and before the first poll. */
    format: number | null;
    /** The version of Foyer that it named then. Null also for a station from before 0.3.0. */
    version: string | null;
    /** For a phone that may use only this check-in list. */
    list_id: string | null;
  };
  invitations: {
    secret_hash: string;
    role: Role;
    expires_at: string;
    standby: 0 | 1;
    list_id: string | null;
  };
  /** The values that `hubState.ts` names: those that are no secret, and keys, passwords and tokens. */
  state: StateRow;
  secrets: StateRow;
}

export type Db = Kysely<HubTables>;

/** What the hub needs of SQLite or PostgreSQL. All SQL that is written against this is the same for both. */
export interface HubDatabase {
  /** The database as messages name it, without any password. */
  readonly name: Message;
  readonly reader: Db;
  /**
   * A transaction. Only one runs at a time, across all processes, so changes commit in the order of
   * their numbers and no reader can pass over one. Listeners are told, unless it is `quiet`.
   */
  write<T>(work: (db: Db) => Promise<T>, options?: { quiet?: boolean }): Promise<T>;
  /** Reads that all see the same moment, without holding up writers. */
  snapshot<T>(work: (db: Db) => Promise<T>): Promise<T>;
  /** Calls back when this or another process may have written. Returns how to stop. */
  onChange(listener: () => void): () => void;
  /** The version of the tables' format, or 0 where there are no tables. */
  formatVersion(db: Db): Promise<number>;
  /** Rewrites the tables, so that nothing which was deleted is left in their files. */
  compact(): Promise<void>;
  /** The bytes that the database takes, and that its disk has left. A server's are not known. */
  space?(): Promise<{ used: number; free: number }>;
  close(): Promise<void>;
}
