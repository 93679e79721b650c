import type { Attendee } from '#shared/attendees/attendee';
import type { DoorRules } from '#shared/checkIn/doorRules';
import type { Breakdown } from '#shared/counts/attendance';
import { stepTallies, type Tallies } from '#shared/counts/tallies';
import type { OperationContext } from '#shared/protocol/operationEnvelope';
import { overlay, recordsChangedBy, type Operation } from '#shared/protocol/operations';
import {
  recordOf,
  type AnyRecord,
  type Change,
  type RecordKind,
  type RecordOf,
} from '#shared/protocol/records';
import type { StationIdentity } from '#shared/protocol/roles';
import type { Sqlite } from '#electron/database/sqlite';
import type { RowChange } from '../search/searchIndex';
import type { AttendeeIndex } from './attendeeIndex';
import type { Outbox } from './outbox';
import type { RecordLoader } from './recordLoader';
import { createRecordTable, type HubCopies, type StoredRecord } from './recordTable';
import type { TallyTable } from './tallyTable';

type Body = AnyRecord['body'];

type HubVersion = { seq: number; body: Body | undefined; seal?: string | null };

/** A record that now looks different on the screens. It is gone if it has no body. */
export interface ShownChange {
  kind: RecordKind;
  id: string;
  body: Body | undefined;
}

export interface ReplicaEdit {
  /** Takes the hub's version of a record, unless a later one is here already. Returns whether it did. */
  confirm(change: Change): boolean;
  /** The same for many, and quicker for those that this station has never heard of. */
  confirmAll(changes: Change[]): void;
  /** Lays the outbox over these operations' records again, once each, after they have come, gone or changed. */
  refresh(operations: Operation[]): void;
  /** Drops the hub's version of a record. */
  forget(kind: RecordKind, id: string): void;
}

/** The hub's records, each with the waiting operations laid over it. */
export interface Replica extends HubCopies {
  get<K extends RecordKind>(kind: K, id: string): RecordOf<K> | undefined;
  all<K extends RecordKind>(kind: K): RecordOf<K>[];
  /** The records whose field has exactly this text. The others are not even parsed. */
  allWith<K extends RecordKind>(
    kind: K,
    field: keyof RecordOf<K> & string,
    text: string,
  ): RecordOf<K>[];
  hasAny(kind: RecordKind): boolean;
  /** The hub's version, without the waiting operations. */
  confirmed<K extends RecordKind>(kind: K, id: string): RecordOf<K> | undefined;
  tallies(): Tallies;
  breakdown(listId: string): Breakdown;
  /** The number of the change that the hub's version came from, or 0. */
  seqOf(kind: RecordKind, id: string): number;
  /** One transaction, shared with the outbox. Returns what it changed on the screens. */
  edit(work: (edit: ReplicaEdit) => void): ShownChange[];
}

interface ReplicaParts {
  outbox: Pick<Outbox, 'waitingFor' | 'removeAllFor'>;
  load: RecordLoader;
  /** Removes what this station's role may not keep from an attendee whom it has registered itself. */
  redact(attendee: Attendee): Attendee;
  identity(): StationIdentity;
  /** Keeps the list's and the search's tables in step. */
  index: AttendeeIndex;
  tallies: TallyTable;
  /** The door rules under which each row is counted. */
  rulesByRow(): (row: number) => DoorRules;
  /** Called inside the transaction that has changed a section of the settings. */
  onSettings(): void;
}

export function createReplica(
  db: Sqlite,
  { outbox, load, identity, redact, index, tallies, rulesByRow, onSettings }: ReplicaParts,
): Replica {
  const parse = (kind: RecordKind, json: string | null | undefined): Body | undefined =>
    json ? load(kind, json) : undefined;

  const { find: stored, save, copies } = createRecordTable(db);

  /** The ids that are in neither the replica nor the outbox. */
  function unknownIdsAmong(ids: string[]): Set<string> {
    const known = db.all<{ id: string }>(
      `SELECT value AS id FROM json_each(?)
       WHERE EXISTS (SELECT 1 FROM records WHERE kind = 'attendee' AND records.id = value)
          OR EXISTS (SELECT 1 FROM outbox WHERE subject_id = value)
          OR EXISTS (SELECT 1 FROM outbox WHERE other_subject_id = value)`,
      JSON.stringify(ids),
    );
    const others = new Set(ids);
    for (const { id } of known) others.delete(id);
    return others;
  }

  const context = (): OperationContext => ({
    station: identity(),
    findAttendee: (id) => replica.get('attendee', id),
  });

  function withWaiting(
    kind: RecordKind,
    hubs: Body | undefined,
    operations: Operation[],
  ): Body | undefined {
    const body = overlay(hubs, operations, context());
    return body && kind === 'attendee' ? redact(body as Attendee) : body;
  }

  function edit(work: (edit: ReplicaEdit) => void): ShownChange[] {
    const shown: ShownChange[] = [];
    const rows = new Map<number, RowChange>();
    const tallySteps = new Map<string, number>();
    const rulesAt = rulesByRow();

    function show(
      kind: RecordKind,
      id: string,
      old: StoredRecord | undefined,
      { seq, body: hubs, seal = null }: HubVersion,
      operations = outbox.waitingFor(id),
    ): void {
      const after = operations.length > 0 ? withWaiting(kind, hubs, operations) : hubs;
      if (!old && !after) return;
      const confirmed = hubs ? JSON.stringify(hubs) : null;
      const pending = after && operations.length > 0 ? JSON.stringify(after) : null;
      const row = save(kind, id, old?.row, { seq, confirmed, pending, seal });
      const isAlike = (old?.pending ?? old?.confirmed) === (pending ?? confirmed);
      if (!isAlike || old?.pending !== pending) shown.push({ kind, id, body: after });
      if (isAlike) return;

      const before = parse(kind, old?.pending ?? old?.confirmed);
      stepTallies(
        tallySteps,
        before && recordOf(kind, before),
        after && recordOf(kind, after),
        rulesAt(row),
      );
      if (kind === 'attendee') rows.set(row, { row, before, ...rows.get(row), after } as RowChange);
    }

    function confirm(change: Change): boolean {
      const { kind, seq, body } = change;
      const old = stored(kind, body.id);
      if (seq <= (old?.seq ?? 0)) return false;
      const waiting = outbox.waitingFor(body.id);
      // The operations on an erased attendee are dropped: they can have no effect, and may hold the name.
      const isErased = kind === 'attendee' && body.erased;
      if (isErased) outbox.removeAllFor(body.id);
      show(kind, body.id, old, change, isErased ? [] : waiting);
      refreshSurvivors(waiting, [body.id]);
      return true;
    }

    /** Lays the outbox over a record again. `seen` ends a ring of merges. */
    function showAgain(kind: RecordKind, id: string, seen: string[] = []): void {
      const [old, waiting] = [stored(kind, id), outbox.waitingFor(id)];
      const hubs = { seq: old?.seq ?? 0, body: parse(kind, old?.confirmed), seal: old?.seal };
      show(kind, id, old, hubs, waiting);
      refreshSurvivors(waiting, [...seen, id]);
    }

    /** A waiting merge shows an attendee's codes and check-ins on another, who may be merged in turn. */
    function refreshSurvivors(waiting: Operation[], seen: string[]): void {
      for (const { type, payload } of waiting)
        if (type === 'attendee.merge' && !seen.includes(payload.into))
          showAgain('attendee', payload.into, seen);
    }

    function refresh(operations: Operation[]): void {
      for (const { kind, id } of recordsChangedBy(operations)) showAgain(kind, id);
    }

    db.transaction(() => {
      work({
        confirm,
        confirmAll(changes) {
          const unknownIds = unknownIdsAmong(changes.map(({ body }) => body.id));
          for (const change of changes) {
            const { kind, body } = change;
            if (kind === 'attendee' && unknownIds.delete(body.id))
              show(kind, body.id, undefined, change, []);
            else confirm(change);
          }
        },
        refresh,
        forget: (kind, id) => show(kind, id, stored(kind, id), { seq: 0, body: undefined }),
      });
      tallies.add(tallySteps);
      index([...rows.values()], rulesAt);
      if (shown.some(({ kind }) => kind === 'setting')) onSettings();
    });
    return shown;
  }

  const replica: Replica = {
    ...copies,
    edit,

    get<K extends RecordKind>(kind: K, id: string) {
      const found = stored(kind, id);
      return parse(kind, found?.pending ?? found?.confirmed) as RecordOf<K> | undefined;
    },

    all: (kind) =>
      db
        .all<{ body: string }>(
          'SELECT coalesce(pending, confirmed) AS body FROM records WHERE kind = ?',
          kind,
        )
        .map(({ body }) => load(kind, body)),

    allWith: (kind, field, text) =>
      db
        .all<{ body: string }>(
          `SELECT coalesce(pending, confirmed) AS body FROM records WHERE kind = ? AND instr(body, ?)`,
          ...[kind, `"${field}":${JSON.stringify(text)}`],
        )
        .map(({ body }) => load(kind, body))
        .filter((body) => body[field] === text),

    hasAny: (kind) => db.get('SELECT 1 FROM records WHERE kind = ? LIMIT 1', kind) !== undefined,

    tallies: tallies.read,
    breakdown: tallies.breakdown,

    confirmed: <K extends RecordKind>(kind: K, id: string) =>
      parse(kind, stored(kind, id)?.confirmed) as RecordOf<K> | undefined,
    seqOf: (kind, id) => stored(kind, id)?.seq ?? 0,
  };
  return replica;
}
