import { stepTallies, type Tallies } from '#shared/counts/tallies';
import type { OperationContext } from '#shared/protocol/operationEnvelope';
import { operationRules, overlay, subjectsOf, type Operation } from '#shared/protocol/operations';
import {
  loadRecord,
  recordOf,
  type AnyRecord,
  type Change,
  type RecordKind,
  type RecordOf,
} from '#shared/protocol/records';
import type { StationIdentity } from '#shared/protocol/roles';
import type { Sqlite } from '#electron/database/sqlite';
import type { RowChange } from '../search/searchIndex';
import type { Outbox } from './outbox';

type Body = AnyRecord['body'];

interface Stored {
  row: number;
  /** The change that `confirmed` came from. 0 for none, or for one from an earlier log. */
  seq: number;
  confirmed: string | null;
  pending: string | null;
}

/** A record that now looks different on the screens. It is gone if it has no body. */
export interface ShownChange {
  kind: RecordKind;
  id: string;
  body: Body | undefined;
}

export interface ReplicaEdit {
  /** Takes the hub's version of a record, unless a later one is here already. */
  confirm(change: Change): void;
  /** Lays the outbox over an operation's records again, after it has come, gone or changed. */
  refresh(operation: Operation): void;
  /** Drops the hub's version of a record. */
  forget(kind: RecordKind, id: string): void;
}

/** The hub's records, each with the waiting operations laid over it. */
export interface Replica {
  get<K extends RecordKind>(kind: K, id: string): RecordOf<K> | undefined;
  all<K extends RecordKind>(kind: K): RecordOf<K>[];
  tallies(): Tallies;
  /** The number of the change that the hub's version came from, or 0. */
  seqOf(kind: RecordKind, id: string): number;
  /** One transaction, shared with the outbox. Returns what it changed on the screens. */
  edit(work: (edit: ReplicaEdit) => void): ShownChange[];
  /** Marks every record as coming from an earlier log. They stay on show until replaced. */
  markStale(): void;
  staleCopy(kind: RecordKind, id: string): AnyRecord | undefined;
  staleCopies(limit: number): AnyRecord[];
}

interface ReplicaParts {
  outbox: Pick<Outbox, 'waitingFor'>;
  identity(): StationIdentity;
  /** Keeps the list's and the search's tables in step. */
  index(changes: RowChange[]): void;
}

const parse = (kind: RecordKind, json: string | null | undefined): Body | undefined =>
  json ? loadRecord(kind, json) : undefined;

export function createReplica(db: Sqlite, { outbox, identity, index }: ReplicaParts): Replica {
  const stored = (kind: RecordKind, id: string): Stored | undefined =>
    db.get('SELECT row, seq, confirmed, pending FROM records WHERE kind = ? AND id = ?', kind, id);

  const context = (): OperationContext => ({
    station: identity(),
    findAttendee: (id) => replica.get('attendee', id),
  });

  function save(
    kind: RecordKind,
    id: string,
    row: number | undefined,
    next: Omit<Stored, 'row'>,
  ): number {
    const { seq, confirmed, pending } = next;
    if (row === undefined) {
      const sql = 'INSERT INTO records (kind, id, seq, confirmed, pending) VALUES (?, ?, ?, ?, ?)';
      return db.run(sql, kind, id, seq, confirmed, pending).lastInsertRowid;
    }
    if (!confirmed && !pending) db.run('DELETE FROM records WHERE row = ?', row);
    else
      db.run(
        'UPDATE records SET seq = ?, confirmed = ?, pending = ? WHERE row = ?',
        seq,
        confirmed,
        pending,
        row,
      );
    return row;
  }

  function edit(work: (edit: ReplicaEdit) => void): ShownChange[] {
    const shown: ShownChange[] = [];
    const rows = new Map<number, RowChange>();
    const tallySteps = new Map<string, number>();

    function show(
      kind: RecordKind,
      id: string,
      old: Stored | undefined,
      seq: number,
      hubs: Body | undefined,
    ): void {
      const operations = outbox.waitingFor(id);
      const after = operations.length > 0 ? overlay(hubs, operations, context()) : hubs;
      if (!old && !after) return;
      const confirmed = hubs ? JSON.stringify(hubs) : null;
      const pending = after && operations.length > 0 ? JSON.stringify(after) : null;
      const row = save(kind, id, old?.row, { seq, confirmed, pending });
      if (old?.pending === pending && (pending ?? old.confirmed) === (pending ?? confirmed)) return;

      const before = parse(kind, old?.pending ?? old?.confirmed);
      stepTallies(tallySteps, before && recordOf(kind, before), after && recordOf(kind, after));
      if (kind === 'attendee') rows.set(row, { row, before, ...rows.get(row), after } as RowChange);
      shown.push({ kind, id, body: after });
    }

    db.transaction(() => {
      work({
        confirm({ kind, seq, body }) {
          const old = stored(kind, body.id);
          if (seq > (old?.seq ?? 0)) show(kind, body.id, old, seq, body);
        },
        refresh(operation) {
          const { kind } = operationRules[operation.type];
          for (const id of subjectsOf(operation)) {
            const old = stored(kind, id);
            show(kind, id, old, old?.seq ?? 0, parse(kind, old?.confirmed));
          }
        },
        forget: (kind, id) => show(kind, id, stored(kind, id), 0, undefined),
      });
      for (const [name, step] of tallySteps) {
        if (step === 0) continue;
        db.run(
          'INSERT INTO tallies VALUES (?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count',
          name,
          step,
        );
      }
      index([...rows.values()]);
    });
    return shown;
  }

  const replica: Replica = {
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
        .map(({ body }) => loadRecord(kind, body)),

    tallies: () =>
      Object.fromEntries(
        db
          .all<{ name: string; count: number }>('SELECT name, count FROM tallies WHERE count > 0')
          .map(({ name, count }) => [name, count]),
      ),

    seqOf: (kind, id) => stored(kind, id)?.seq ?? 0,

    markStale: () => void db.run('UPDATE records SET seq = 0'),

    staleCopy(kind, id) {
      const found = stored(kind, id);
      return found?.seq === 0 && found.confirmed
        ? recordOf(kind, loadRecord(kind, found.confirmed))
        : undefined;
    },

    staleCopies: (limit) =>
      db
        .all<{ kind: RecordKind; confirmed: string }>(
          'SELECT kind, confirmed FROM records WHERE seq = 0 AND confirmed IS NOT NULL LIMIT ?',
          limit,
        )
        .map(({ kind, confirmed }) => recordOf(kind, loadRecord(kind, confirmed))),
  };
  return replica;
}
