import { limits } from '#shared/protocol/fields';
import { parseOperation, subjectsOf, type Operation } from '#shared/protocol/operations';
import { problemOf, type Problem } from '#shared/protocol/problem';
import type { Sqlite, SqlValue } from '#electron/database/sqlite';

export interface RefusedOperation {
  operation: Operation;
  problem: Problem;
}

/**
 * The station's operations, in order. An operation is `waiting` until the hub has answered, and is then
 * removed or `refused`. With a format-1 hub it is kept as `sent`, to be sent again after a restore.
 */
export interface Outbox {
  append(operation: Operation): void;
  /** Ahead of everything that waits. */
  prepend(operation: Operation): void;
  waitingCount(): number;
  waiting(): Operation[];
  waitingFor(subjectId: string): Operation[];
  /** The oldest operations that fit in one request, and apart from them those that are no longer valid. */
  nextBatch(
    limit: number,
    isHeld?: (operation: Operation) => boolean,
  ): { operations: Operation[]; invalid: RefusedOperation[] };
  markSent(id: string): void;
  markRefused(id: string, problem: Problem): void;
  refused(): RefusedOperation[];
  /** Replaces the operation with this id, keeping its place, and makes it wait again. */
  requeue(id: string, operation: Operation): void;
  /** Requeues the chosen operations that were refused because the hub lacked their record, and returns them. */
  requeueNotFound(isChosen: (operation: Operation) => boolean): Operation[];
  remove(id: string): void;
  /** Removes every operation on a record, whatever its state. */
  removeAllFor(subjectId: string): void;
  /** Marks the waiting operations as replayed: the previous log may have had them, with only the answer lost. */
  markReplayed(options: { withRides: boolean }): void;
  /**
   * Notes on each waiting ride which log may have had it. If that log turns out to lack the ride, it is
   * still booked.
   */
  markRidesSentTo(logId: string): void;
  /** Requeues up to `limit` of the `sent` operations, and returns them. */
  replaySent(limit: number): Operation[];
  /** Deletes the `sent` operations, and returns how many there were. */
  forgetSent(): number;
}

/** An operation that is not valid comes back as it was stored, with what is wrong with it. */
function load(json: string): { operation: Operation; problem?: Problem } {
  const stored = JSON.parse(json);
  try {
    return { operation: parseOperation(stored) };
  } catch (error) {
    return { operation: stored, problem: problemOf(error) };
  }
}

const waitingInOrder = "SELECT operation FROM outbox WHERE state = 'waiting' ORDER BY position";

const replayed = "operation = json_set(operation, '$.replayed', json('true'))";

const isRide = "json_extract(operation, '$.type') = 'ride.request'";

export function createOutbox(db: Sqlite): Outbox {
  const stored = (sql: string, ...values: SqlValue[]): string[] =>
    db.all<{ operation: string }>(sql, ...values).map(({ operation }) => operation);

  const operations = (sql: string, ...values: SqlValue[]): Operation[] =>
    stored(sql, ...values)
      .map(load)
      .flatMap(({ operation, problem }) => (problem ? [] : operation));

  function insert(position: string, operation: Operation): void {
    const [subjectId = '', otherId = null] = subjectsOf(operation);
    db.run(
      `INSERT INTO outbox (position, id, subject_id, other_subject_id, state, operation)
       VALUES (${position}, ?, ?, ?, 'waiting', ?)`,
      ...[operation.id, subjectId, otherId, JSON.stringify(operation)],
    );
  }

  function* waitingInPages(size: number): Iterable<string> {
    for (let offset = 0; ; offset += size) {
      const page = stored(`${waitingInOrder} LIMIT ? OFFSET ?`, size, offset);
      yield* page;
      if (page.length < size) return;
    }
  }

  const outbox: Outbox = {
    append: (operation) => insert('NULL', operation),

    prepend: (operation) => insert('(SELECT min(position) - 1 FROM outbox)', operation),

    waitingCount: () =>
      db.get<{ count: number }>("SELECT count(*) AS count FROM outbox WHERE state = 'waiting'")
        ?.count ?? 0,

    waiting: () => operations(waitingInOrder),

    waitingFor: (subjectId) =>
      operations(
        `SELECT position, operation FROM outbox INDEXED BY outbox_by_subject
           WHERE subject_id = ? AND state = 'waiting'
         UNION ALL SELECT position, operation FROM outbox INDEXED BY outbox_by_other_subject
           WHERE other_subject_id = ? AND state = 'waiting'
         ORDER BY position`,
        ...[subjectId, subjectId],
      ),

    nextBatch(limit, isHeld) {
      let bytes = 0;
      const loaded: ReturnType<typeof load>[] = [];
      for (const json of waitingInPages(limit)) {
        const next = load(json);
        if (!next.problem && isHeld?.(next.operation)) continue;
        bytes += Buffer.byteLength(json);
        if (bytes >= limits.bodyBytes / 8 && loaded.length > 0) break;
        if (loaded.push(next) === limit) break;
      }
      return {
        operations: loaded.flatMap(({ operation, problem }) => (problem ? [] : operation)),
        invalid: loaded.flatMap(({ operation, problem }) =>
          problem ? { operation, problem } : [],
        ),
      };
    },

    markSent: (id) => void db.run("UPDATE outbox SET state = 'sent' WHERE id = ?", id),

    markRefused(id, problem) {
      const json = JSON.stringify(problem);
      db.run("UPDATE outbox SET state = 'refused', problem = ? WHERE id = ?", json, id);
    },

    refused: () =>
      db
        .all<{ operation: string; problem: string }>(
          "SELECT operation, problem FROM outbox WHERE state = 'refused' ORDER BY position",
        )
        .map((row) => ({
          operation: load(row.operation).operation,
          problem: JSON.parse(row.problem),
        })),

    requeue(id, operation) {
      db.run(
        "UPDATE outbox SET id = ?, operation = ?, state = 'waiting', problem = NULL WHERE id = ?",
        ...[operation.id, JSON.stringify(operation), id],
      );
    },

    requeueNotFound(isChosen) {
      const chosen = outbox
        .refused()
        .filter(({ operation, problem }) => problem.code === 'not-found' && isChosen(operation))
        .map(({ operation }) => operation);
      for (const operation of chosen) outbox.requeue(operation.id, operation);
      return chosen;
    },

    remove: (id) => void db.run('DELETE FROM outbox WHERE id = ?', id),

    removeAllFor: (subjectId) => void db.run('DELETE FROM outbox WHERE subject_id = ?', subjectId),

    markReplayed({ withRides }) {
      db.run(
        `UPDATE outbox SET ${replayed} WHERE state = 'waiting' AND (? OR NOT ${isRide})`,
        Number(withRides),
      );
    },

    markRidesSentTo(logId) {
      db.run(
        `UPDATE outbox SET operation = json_insert(operation, '$.sentTo', ?) WHERE state = 'waiting' AND ${isRide}`,
        logId,
      );
    },

    replaySent: (limit) =>
      operations(
        `UPDATE outbox SET state = 'waiting', ${replayed}
     WHERE position IN (SELECT position FROM outbox WHERE state = 'sent' ORDER BY position LIMIT ?)
     RETURNING operation`,
        limit,
      ),

    forgetSent: () => db.run("DELETE FROM outbox WHERE state = 'sent'").changes,
  };
  return outbox;
}
