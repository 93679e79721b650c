import { randomUUID } from 'node:crypto';
import { knowsMore } from '#shared/attendees/attendeeChanges';
import type { Attendee } from '#shared/attendees/attendee';
import type { AnyRecord, Change } from '#shared/protocol/records';
import { deskRoles } from '#shared/protocol/roles';
import type { ChangesPage } from '#shared/protocol/sync';
import type { ReplicaEdit } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';

/**
 * What a station does when its hub has been restored from a backup. It sends its own operations
 * again. A desk also gives back what it had heard from other stations, which may be gone for good,
 * like the laptop that hosted the hub. All the while, the old list stays on the screen.
 */
export interface Recovery {
  begin(page: ChangesPage, edit: ReplicaEdit): void;
  /** To be called before the restored hub's version of a record replaces this station's. */
  compare(change: Change): void;
  /** Deals with some of the records that the restored hub lacks. Returns whether more are left. */
  sweep(edit: ReplicaEdit): boolean;
}

export function createRecovery(store: StationStore, now: () => string): Recovery {
  const { outbox, replica, state } = store;
  /** A hub restored from another event's backup has no use for anything from this one. */
  let isSameEvent = true;

  function giveBack(copy: AnyRecord | undefined, restored: Attendee | undefined): void {
    if (copy?.kind !== 'attendee' || !isSameEvent || !deskRoles.includes(store.identity().role))
      return;
    const isNeededHere = !restored && outbox.waitingFor(copy.body.id).length > 0;
    if (!isNeededHere && !knowsMore(copy.body, restored)) return;
    outbox.prepend({
      type: 'attendee.recover',
      id: randomUUID(),
      at: now(),
      subjectId: copy.body.id,
      payload: copy.body,
    });
  }

  return {
    begin({ eventId, logId }, edit) {
      isSameEvent = state.get('position')?.eventId === eventId;
      if (!isSameEvent) outbox.forgetSent();
      replica.markStale();
      outbox.replaySent().forEach(edit.refresh);
      state.set('position', { eventId, logId, cursor: 0, sweeping: true });
    },

    compare({ kind, body }) {
      if (kind === 'attendee') giveBack(replica.staleCopy(kind, body.id), body);
    },

    sweep(edit) {
      const copies = replica.staleCopies(200);
      for (const copy of copies) {
        giveBack(copy, undefined);
        edit.forget(copy.kind, copy.body.id);
      }
      return copies.length > 0;
    },
  };
}
