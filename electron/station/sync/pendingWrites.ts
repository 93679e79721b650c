import { v7 as timeOrderedId } from 'uuid';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { featureLackingFor, needsNewerHub } from '#shared/protocol/features';
import { currentFormat } from '#shared/protocol/format';
import type { Envelope } from '#shared/protocol/operationEnvelope';
import {
  mayPerform,
  parseOperation,
  recordKindOf,
  subjectsOf,
  type Operation,
  type OperationDraft,
} from '#shared/protocol/operations';
import { FoyerError, type Problem } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import type { BatchResult } from '#shared/protocol/sync';
import { changedListIds } from '#shared/settings/settingOperations';
import { truncateJournal } from '#electron/database/sqlite';
import type { ReplicaEdit, ShownChange } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';
import type { HubClock } from '#shared/time/hubClock';
import { noteMark } from './noteMark';

/** Every write at a station goes through here: into the outbox, and over the replica, in one commit. */
export interface PendingWrites {
  /** Returns the operation's id once it is on the disk and on the screens. Throws if it is not. */
  submit(draft: OperationDraft, envelope?: Envelope): string;
  /** Everything that `work` submits is saved at once, or not at all. */
  transaction<T>(work: (edit: ReplicaEdit) => T): T;
  /** Takes the hub's answer to a batch. */
  settle(batch: Operation[], result: Omit<BatchResult, 'logId'> & { logId?: string }): void;
  /** Resolves when the hub has answered: with its problem, or with null if it said yes. */
  answerTo(id: string): Promise<Problem | null>;
  /** Calls back after each commit. */
  onChange(listener: (changes: ShownChange[], refusedIds: string[]) => void): void;
}

export function createPendingWrites(
  { db, state, outbox, replica, identity, settings }: StationStore,
  clock: Pick<HubClock, 'now' | 'save'>,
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

  /** The operation is stamped above every stamp in the records that it changes. */
  function envelopeFor(draft: OperationDraft): Envelope {
    const [at, kind] = [clock.now(), recordKindOf(draft)];
    const seen = subjectsOf(draft).flatMap((id) => stampsOf(kind, replica.get(kind, id)));
    const envelope = {
      // Time-ordered ids go to the end of the hub's index. Random ones would each rewrite another page of
      // it.
      id: timeOrderedId(),
      at,
      stamp: nextStamp(at, latestStamp(seen), identity().id),
    };
    if (draft.type === 'attendee.create' && identity().role === 'self-service') {
      return { ...envelope, walkInsOn: settings().selfService.walkIns };
    }
    if (draft.type !== 'setting.save') return envelope;
    const { section, value } = draft.payload;
    const listIds =
      section === 'lists' ? changedListIds(replica.get('setting', 'lists'), value) : undefined;
    return { ...envelope, format: currentFormat, listIds };
  }

  return {
    transaction,

    submit(draft, envelope = envelopeFor(draft)) {
      // Through JSON first, so that it is checked in the very form in which it will be sent.
      const operation = parseOperation(JSON.parse(JSON.stringify({ ...draft, ...envelope })));
      const { role } = identity();
      if (!mayPerform(role, operation.type)) {
        throw new FoyerError(
          'forbidden',
          message('problem.station.actionForbidden', { role: message(`role.${role}`) }),
        );
      }
      const lacking = featureLackingFor(operation, state.get('position')?.format ?? currentFormat);
      if (lacking) throw new FoyerError('conflict', needsNewerHub(lacking));
      transaction((edit) => {
        outbox.append(operation);
        clock.save();
        edit.refresh([operation]);
      });
      return operation.id;
    },

    settle(batch, { refusals, changes, head, logId, mark }) {
      const problems = new Map(refusals.map(({ id, problem }) => [id, problem]));
      // Refused as "not found", although the hub has since received the record: the operation stays, to be
      // sent again.
      const isOvertaken = (operation: Operation): boolean =>
        problems.get(operation.id)?.code === 'not-found' &&
        subjectsOf(operation).some((id) => replica.seqOf(recordKindOf(operation), id) > head);
      const keepsSent = state.get('position')?.format === 1;
      const answered = batch.filter((operation) => !isOvertaken(operation));

      transaction(
        (edit) => {
          for (const { id } of answered) {
            const problem = problems.get(id);
            if (problem) outbox.markRefused(id, problem);
            else if (keepsSent) outbox.markSent(id);
            else outbox.remove(id);
          }
          if (logId) noteMark(state, { logId, mark });
          const taken = new Set(changes.filter(edit.confirm).map(({ body }) => body.id));
          edit.refresh(
            answered.filter((operation) => !subjectsOf(operation).every((id) => taken.has(id))),
          );
        },
        answered.map(({ id }) => id).filter((id) => problems.has(id)),
      );

      // These operations hold addresses and ticket codes, which must not stay in the journal of a public
      // screen.
      const isPrivate = ({ type }: Operation): boolean =>
        type === 'attendee.create' || type === 'score.submit';
      if (!deskRoles.includes(identity().role) && answered.some(isPrivate)) truncateJournal(db);
      for (const { id } of answered) {
        awaited.get(id)?.(problems.get(id) ?? null);
        awaited.delete(id);
      }
    },

    answerTo: (id) => new Promise((resolve) => awaited.set(id, resolve)),

    onChange: (listener) => void listeners.push(listener),
  };
}
