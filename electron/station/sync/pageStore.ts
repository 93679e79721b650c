import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Change } from '#shared/protocol/records';
import type { ChangesPage } from '#shared/protocol/sync';
import { instantOf } from '#shared/time/clock';
import { chunksOf } from '#electron/database/chunksOf';
import type { ReplicaEdit, ShownChange } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';
import type { HubClock } from './hubClock';
import { createRecovery } from './recovery';

/** Changes per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 100;

/** Is told of each commit. */
export type Report = (changes: ShownChange[]) => void;

export type StorePage = (
  page: ChangesPage,
  report: Report,
  options: { isFirstCopy: boolean },
) => Promise<void>;

/** Takes one answer of the change feed into the replica. */
export function createPageStore(store: StationStore, clock: HubClock): StorePage {
  const { state, replica, outbox } = store;
  const recovery = createRecovery(store, clock.now);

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
  function retryOrphans(changes: Change[], edit: ReplicaEdit): void {
    const arrived = new Set(changes.map(({ body }) => body.id));
    for (const { operation, problem } of outbox.refused()) {
      if (problem.code !== 'not-found' || !arrived.has(operation.subjectId)) continue;
      outbox.requeue(operation.id, operation);
      edit.refresh(operation);
    }
  }

  return async (page, report, { isFirstCopy }) => {
    const { eventId, logId, cursor, head, station, summary, changes } = page;
    const commit = (work: (edit: ReplicaEdit) => void): void =>
      report(store.withoutFsync(() => replica.edit(work)));
    const sweeping = page.restarted || (state.get('position')?.sweeping ?? false);

    const clockError = clock.set(page.hubTime);
    if (clockError < 0) commit((edit) => correctTimes(clockError, edit));
    if (page.restarted) commit((edit) => recovery.begin(page, edit));

    function take(slice: Change[], edit: ReplicaEdit): void {
      for (const change of slice) {
        if (sweeping) recovery.compare(change);
        edit.confirm(change);
      }
    }
    // Nobody can be served from half of a first copy, so that is taken in larger, faster steps.
    const slices = [...chunksOf(changes, isFirstCopy ? Infinity : sliceSize)];
    const lastSlice = slices.pop() ?? [];
    for (const slice of slices) await yieldToEventLoop(commit((edit) => take(slice, edit)));
    commit((edit) => {
      take(lastSlice, edit);
      if (changes.length > 0) retryOrphans(changes, edit);
      state.set('position', { eventId, logId, cursor, sweeping });
      state.set('identity', station);
      if (summary) state.set('summary', summary);
    });

    for (let more = sweeping && cursor === head; more; await yieldToEventLoop()) {
      commit((edit) => {
        more = recovery.sweep(edit);
        if (!more) state.set('position', { eventId, logId, cursor, sweeping: false });
      });
    }
  };
}
