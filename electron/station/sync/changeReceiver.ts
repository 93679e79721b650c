import { setImmediate as breathe } from 'node:timers/promises';
import { limits } from '../../../shared/protocol/fields';
import { changesPageSchema, type ChangesPage } from '../../../shared/protocol/sync';
import { instantOf, second } from '../../../shared/time/clock';
import { chunksOf } from '../../database/hubDatabase';
import type { HubHttp } from '../../../shared/protocol/hubHttp';
import { defaultPatience, readAnswer } from '../http/hubClient';
import type { ReplicaEdit, ShownChange } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';
import type { Connection } from './connection';
import type { HubClock } from './hubClock';
import { createRecovery } from './recovery';

/** Changes per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 125;

export interface ReceiverParts {
  http: HubHttp;
  store: StationStore;
  clock: HubClock;
  connection: Connection;
  /** How many changes to tell the organiser are waiting. */
  backlog(): number;
  /** After each poll that succeeded. `isBack` if the one before it had not. */
  onContact(isBack: boolean): void;
}

/** Makes one poll, and stores its answer. The cursor moves only once the records are stored. */
export type Receive = (
  report: (changes: ShownChange[]) => void,
  signal: AbortSignal,
) => Promise<void>;

export function createChangeReceiver(parts: ReceiverParts): Receive {
  const { http, store, clock, connection } = parts;
  const { state, replica, outbox } = store;
  const recovery = createRecovery(store, clock.now);
  let wasInterrupted = false;
  let catchUpStart: number | undefined;

  /** Operations that were stamped while this computer's clock was ahead lie in the hub's future. */
  function correctTimes(error: number, edit: ReplicaEdit): void {
    const now = clock.now();
    for (const operation of outbox.waiting().filter(({ at }) => at > now)) {
      outbox.requeue(operation.id, {
        ...operation,
        at: instantOf(Date.parse(operation.at) + error),
      });
      edit.refresh(operation);
    }
  }

  /** After a restore, a check-in can reach the hub before another desk has given back the person. */
  function retryOrphans({ changes }: ChangesPage, edit: ReplicaEdit): void {
    const arrived = new Set(changes.map(({ body }) => body.id));
    for (const { operation, problem } of outbox.refused()) {
      if (problem.code !== 'not-found' || !arrived.has(operation.subjectId)) continue;
      outbox.requeue(operation.id, operation);
      edit.refresh(operation);
    }
  }

  function noteProgress(from: number, { cursor, head }: ChangesPage): void {
    catchUpStart = cursor < head ? Math.min(catchUpStart ?? from, from) : undefined;
    connection.setCatchingUp(
      catchUpStart === undefined ? null : (cursor - catchUpStart) / (head - catchUpStart),
    );
  }

  return async (report, signal) => {
    const known = state.get('position');
    // The first poll after a failure or a break does not wait, so that "online" shows at once.
    const wait =
      connection.isInTouch() && !known?.sweeping && !wasInterrupted ? limits.pollSeconds : 0;
    wasInterrupted = true;
    const query = { after: known?.cursor ?? 0, log: known?.logId, wait, waiting: parts.backlog() };
    const answer = await http({
      method: 'GET',
      path: '/changes',
      query,
      signal,
      patience: wait * second + defaultPatience,
    });
    wasInterrupted = false;
    const page = readAnswer(changesPageSchema, answer);
    const { eventId, logId, cursor, head, station, summary } = page;
    const sweeping = page.restarted || (known?.sweeping ?? false);

    const clockError = clock.set(page.hubTime);
    if (clockError < 0) report(replica.edit((edit) => correctTimes(clockError, edit)));
    if (page.restarted) report(replica.edit((edit) => recovery.begin(page, edit)));

    const slices = [...chunksOf(page.changes, sliceSize)];
    const lastSlice = slices.pop() ?? [];
    function take(slice: ChangesPage['changes'], edit: ReplicaEdit): void {
      for (const change of slice) {
        if (sweeping) recovery.compare(change);
        edit.confirm(change);
      }
    }
    for (const slice of slices) {
      report(store.refetchably(() => replica.edit((edit) => take(slice, edit))));
      await breathe();
    }
    const finish = (edit: ReplicaEdit): void => {
      take(lastSlice, edit);
      if (page.changes.length > 0) retryOrphans(page, edit);
      state.set('position', { eventId, logId, cursor, sweeping });
      state.set('identity', station);
      if (summary) state.set('summary', summary);
    };
    report(store.refetchably(() => replica.edit(finish)));

    for (let more = sweeping && cursor === head; more; await breathe()) {
      report(
        replica.edit((edit) => {
          more = recovery.sweep(edit);
          if (!more) state.set('position', { eventId, logId, cursor, sweeping: false });
        }),
      );
    }

    const isBack = !connection.isInTouch() || sweeping;
    noteProgress(page.restarted ? 0 : query.after, page);
    connection.succeeded('receiving');
    parts.onContact(isBack);
  };
}
