import { randomUUID } from 'node:crypto';
import { message } from '#shared/messages/message';
import type { Envelope } from '#shared/protocol/operationEnvelope';
import {
  operationRules,
  parseOperation,
  type Operation,
  type OperationDraft,
} from '#shared/protocol/operations';
import { FoyerError, type Problem } from '#shared/protocol/problem';
import type { BatchResult } from '#shared/protocol/sync';
import type { ReplicaEdit, ShownChange } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';
import type { HubClock } from './hubClock';

/** The pending layer, once for every kind of write: the outbox, and its effect on the replica. */
export interface PendingWrites {
  /** Returns the operation's id once it is on the disk and on the screens. Throws if it is not. */
  submit(draft: OperationDraft, envelope?: Envelope): string;
  /** Everything that `work` submits is saved at once, or not at all. */
  transaction<T>(work: (edit: ReplicaEdit) => T): T;
  /** Takes the hub's answer to a batch. */
  settle(batch: Operation[], result: Omit<BatchResult, 'logId'>): void;
  /** Resolves when the hub has answered: with its problem, or with null if it said yes. */
  answerTo(id: string): Promise<Problem | null>;
  /** Calls back after each commit. */
  onChange(listener: (changes: ShownChange[], refusedIds: string[]) => void): void;
}

export function createPendingWrites(
  { outbox, replica, identity }: Pick<StationStore, 'outbox' | 'replica' | 'identity'>,
  clock: Pick<HubClock, 'now'>,
): PendingWrites {
  const listeners: Parameters<PendingWrites['onChange']>[0][] = [];
  const awaited = new Map<string, (problem: Problem | null) => void>();
  let current: ReplicaEdit | undefined;

  function transaction<T>(work: (edit: ReplicaEdit) => T, refusedIds: string[] = []): T {
    if (current) return work(current);
    let result: T | undefined;
    const changes = replica.edit((edit) => {
      try {
        result = work((current = edit));
      } finally {
        current = undefined;
      }
    });
    for (const listener of listeners) listener(changes, refusedIds);
    return result as T;
  }

  return {
    transaction,

    submit(draft, envelope = { id: randomUUID(), at: clock.now() }) {
      // Through JSON first, so that it is checked in the very form in which it will be sent.
      const operation = parseOperation(JSON.parse(JSON.stringify({ ...draft, ...envelope })));
      const { role } = identity();
      if (!operationRules[operation.type].roles.includes(role)) {
        throw new FoyerError('forbidden', message('problem.station.actionForbidden', { role }));
      }
      transaction((edit) => {
        outbox.append(operation);
        edit.refresh(operation);
      });
      return operation.id;
    },

    settle(batch, { refusals, changes, head }) {
      const problems = new Map(refusals.map(({ id, problem }) => [id, problem]));
      // The hub did not know the subject then, but has heard of it since: worth another try.
      const isOvertaken = ({ id, type, subjectId }: Operation): boolean =>
        problems.get(id)?.code === 'not-found' &&
        replica.seqOf(operationRules[type].kind, subjectId) > head;
      const answered = batch.filter((operation) => !isOvertaken(operation));

      transaction(
        (edit) => {
          for (const { id } of answered) {
            const problem = problems.get(id);
            if (problem) outbox.markRefused(id, problem);
            else outbox.markSent(id);
          }
          changes.forEach(edit.confirm);
          answered.forEach(edit.refresh);
        },
        answered.map(({ id }) => id).filter((id) => problems.has(id)),
      );

      for (const { id } of answered) {
        awaited.get(id)?.(problems.get(id) ?? null);
        awaited.delete(id);
      }
    },

    answerTo: (id) => new Promise((resolve) => awaited.set(id, resolve)),

    onChange: (listener) => void listeners.push(listener),
  };
}
