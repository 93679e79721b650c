import { subjectsOf } from '#shared/protocol/operations';
import type { Change } from '#shared/protocol/records';
import type { ReceivedPage } from '#shared/protocol/sync';
import { chunksOf } from '#electron/database/chunksOf';
import type { ReplicaEdit, ShownChange } from '../storage/replica';
import type { Position } from '../storage/stationState';
import type { StationStore } from '../storage/stationStore';
import { correctTimes } from './correctTimes';
import type { HubClock } from '#shared/time/hubClock';
import { noteMark } from './noteMark';
import { beginRecovery, recoveryAt } from './recovery';
import { storeRoster } from './storeRoster';

/** Changes per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 50;

/** A first copy that has this many more changes to come leaves the search's words for later. */
const longCopy = 1_000;

/** Is called after each commit, with what that changed on the screens. */
export type Report = (changes: ShownChange[]) => void;

export interface PageStore {
  /**
   * Starts the copy again, and returns true, if the hub now speaks a newer format than the copy's or sends
   * a kiosk other fields. The page must then be dropped.
   */
  restartsFor(page: ReceivedPage): boolean;
  /** Only for a page that has just arrived: the time in a prefetched page is out of date. */
  setClock(page: ReceivedPage, report: Report): void;
  store(page: ReceivedPage, report: Report, options: { isFirstCopy: boolean }): Promise<void>;
}

/** Takes the answers of the change feed into the replica. */
export function createPageStore(
  store: StationStore,
  clock: HubClock,
  yieldToInput: () => Promise<void>,
): PageStore {
  const { state, replica, outbox } = store;

  // Unreadable records are fetched again at each start, since Foyer may have been updated.
  const known = state.get('position');
  if (known && store.unreadable.count() > 0)
    state.set('position', { ...known, cursor: 0, completeUpTo: 0 });

  /** After a restore, an edit can reach the hub before another desk has given back the person. */
  function requeueForArrived(changes: Change[], edit: ReplicaEdit): void {
    const arrived = new Set(changes.map(({ body }) => body.id));
    edit.refresh(
      outbox.requeueNotFound((operation) => subjectsOf(operation).some((id) => arrived.has(id))),
    );
  }

  function advance(page: ReceivedPage): void {
    const { eventId, logId, cursor, head, format, erasures, ancestry, standIn, view } = page;
    const position: Position = {
      ...(state.get('position') ?? { phase: 'following', completeUpTo: 0, format, view }),
      eventId,
      logId,
      cursor,
      ancestry,
      standIn,
    };
    if (cursor === head && position.phase === 'following') position.completeUpTo = cursor;
    if (cursor === head && erasures !== (position.erasures ?? 0)) {
      position.erasures = erasures;
      state.set('purgeDue', true);
    }
    state.set('position', position);
  }

  return {
    restartsFor(page) {
      const position = state.get('position');
      if (!position || page.restarted) return false;
      const isOtherView = page.view !== position.view;
      if (!isOtherView && page.format <= position.format) return false;
      store.db.transaction(() => beginRecovery(store, page));
      return true;
    },

    setClock({ hubTime }, report) {
      const retimed = replica.edit((edit) => {
        const correction = clock.set(hubTime);
        if (correction) correctTimes(store, { correction, now: clock.now() }, edit);
      });
      if (retimed.length > 0) report(retimed);
    },

    async store(page, report, { isFirstCopy }) {
      const { cursor, head, station, summary, changes } = page;
      const commit = (work: (edit: ReplicaEdit) => void): void =>
        report(store.withoutFsync(() => replica.edit(work)));

      storeRoster(state, page);
      if (page.restarted) commit(() => beginRecovery(store, page));
      const position = state.get('position');
      const recovery =
        position && position.phase !== 'following'
          ? recoveryAt(position, store, clock.now)
          : undefined;

      function take(slice: Change[], edit: ReplicaEdit): void {
        noteMark(state, page);
        if (!recovery) return edit.confirmAll(slice);
        for (const change of slice) if (recovery.compare(change)) edit.confirm(change);
      }
      if (isFirstCopy && head - cursor > longCopy) store.searchBacklog.begin();
      // A first copy is stored a whole page at a time, which is faster: nobody is being served from it
      // yet.
      const slices = [...chunksOf(changes, isFirstCopy ? Infinity : sliceSize)];
      const lastSlice = slices.pop() ?? [];
      for (const slice of slices) {
        commit((edit) => take(slice, edit));
        await yieldToInput();
      }

      commit((edit) => {
        take(lastSlice, edit);
        if (changes.length > 0) requeueForArrived(changes, edit);
        store.unreadable.update(page.unreadable, changes);
        advance(page);
        state.set('identity', station);
        if (summary) state.set('summary', summary);
      });

      if (!recovery || cursor < head) return;
      for (const step of recovery.finish()) {
        commit(step);
        await yieldToInput();
      }
    },
  };
}
