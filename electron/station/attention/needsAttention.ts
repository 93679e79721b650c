import type { AttendeeEdit } from '#shared/attendees/attendee';
import { rescuedFrom } from '#shared/attendees/mergeByHand';
import { knowsMore } from '#shared/merge/mergeRecords';
import type { Offer } from '#shared/protocol/offer';
import type { Operation, OperationDraft, OperationOf } from '#shared/protocol/operations';
import { deskRoles } from '#shared/protocol/roles';
import type { Attention, ConflictEntry, Refusal } from '#shared/screens/attention';
import { valueOf } from '#shared/settings/settings';
import type { Observer } from '../observers/recentRegistrationsService';
import { createRideIndex, type RideIndex } from '../rides/rideIndex';
import type { RefusedOperation } from '../storage/outbox';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';
import { watchOpenConflicts } from './openConflicts';
import { listUnattendedRefusals, settleUnattendedRefusals } from './unattendedRefusals';

export interface NeedsAttention {
  list(): Attention;
  /** Invalidates the cached conflicts when records change. */
  observer: Observer;
  refusalOf(operationId: string): Refusal | undefined;
  /** Sends a subject's refused changes again, with the details fixed if some are given. */
  resend(subjectId: string, fixed?: AttendeeEdit): void;
  discard(subjectId: string): void;
  accept(attendeeId: string, conflictKey: string): void;
  merge(duplicateId: string, into: string): void;
}

function hasDetails(
  operation: Operation,
): operation is OperationOf<'attendee.create' | 'attendee.update'> {
  return operation.type === 'attendee.create' || operation.type === 'attendee.update';
}

/** The read-only half of `NeedsAttention`, which needs no outbox sender. */
export function watchAttention(
  store: StationStore,
  rides: RideIndex = createRideIndex(store.replica),
): Pick<NeedsAttention, 'list' | 'observer' | 'refusalOf'> {
  const { outbox, replica, directory } = store;
  const openConflicts = watchOpenConflicts(store);

  function refusalsIn(refused: RefusedOperation[]): Refusal[] {
    const bySubject = new Map<string, Refusal>();
    for (const { operation, problem } of refused) {
      const { subjectId, type } = operation;
      const entry = bySubject.get(subjectId) ?? {
        subjectId,
        problem,
        name: directory.get(subjectId)?.name ?? null,
        types: [],
        details: null,
        ride: null,
        from: null,
      };
      entry.types.push(type);
      if (hasDetails(operation) && !entry.details) {
        entry.details = operation.payload;
        entry.name ??= operation.payload.name ?? null;
      }
      if (operation.type === 'ride.request')
        [entry.name, entry.ride] = [operation.payload.passengerName, operation.payload];
      bySubject.set(subjectId, entry);
    }
    return [...bySubject.values()];
  }

  /** An offer whose copy adds nothing to the current record needs no decision, and is left out. */
  const openOffers = (): Offer[] =>
    replica
      .all('offer')
      .filter(
        ({ decision, copy }) =>
          decision === 'open' && knowsMore(copy, replica.get(copy.kind, copy.body.id)),
      );

  const sourceEntries = (): Attention['sources'] =>
    valueOf('sources', replica.get('setting', 'sources'))
      .filter(({ waitsFor, refusals }) => waitsFor ?? refusals.length > 0)
      .map((source) => ({
        source,
        refusals: source.refusals.map(({ attendeeId, reason }) => ({
          name: directory.get(attendeeId)?.name ?? null,
          reason,
        })),
      }));

  return {
    observer: openConflicts,

    list() {
      const own = refusalsIn(outbox.refused());
      const others = listUnattendedRefusals(store).filter(
        (other) => !own.some(({ subjectId }) => subjectId === other.subjectId),
      );
      const refusals = [...own, ...others];
      const conflicts = deskRoles.includes(store.identity().role) ? openConflicts.entries() : [];
      // A refused walk-in's check-in leaves a placeholder at the hub. Show the refusal, not that conflict too.
      const isOfRefusedWalkIn = ({ attendee }: ConflictEntry): boolean =>
        Boolean(attendee.placeholder) &&
        refusals.some(({ subjectId }) => subjectId === attendee.id);
      return {
        refusals,
        conflicts: conflicts.filter((entry) => !isOfRefusedWalkIn(entry)),
        offers: openOffers(),
        sources: deskRoles.includes(store.identity().role) ? sourceEntries() : [],
        rides: deskRoles.includes(store.identity().role) ? rides.forStaff() : [],
        unreadable: store.unreadable.count(),
      };
    },

    refusalOf(operationId) {
      const refused = outbox.refused();
      const subject = refused.find(({ operation }) => operation.id === operationId)?.operation
        .subjectId;
      return refusalsIn(refused).find(({ subjectId }) => subjectId === subject);
    },
  };
}

export function createNeedsAttention(
  store: StationStore,
  pending: PendingWrites,
  rides: RideIndex,
): NeedsAttention {
  const { outbox } = store;
  const refusedFor = (subjectId: string): Operation[] =>
    outbox
      .refused()
      .map(({ operation }) => operation)
      .filter((operation) => operation.subjectId === subjectId);

  return {
    ...watchAttention(store, rides),

    resend(subjectId, fixed) {
      const operations = refusedFor(subjectId);
      const toFix = fixed && operations.find(hasDetails);
      pending.transaction((edit) => {
        if (operations.length === 0)
          settleUnattendedRefusals(store, pending, subjectId, fixed ?? {});
        for (const operation of operations) {
          outbox.remove(operation.id);
          // The hub applies each id once, so an edited operation needs a new id.
          if (operation === toFix)
            pending.submit({ ...toFix, payload: { ...toFix.payload, ...fixed } } as OperationDraft);
          else {
            outbox.append(operation);
            edit.refresh([operation]);
          }
        }
      });
    },

    discard: (subjectId) =>
      pending.transaction(() => {
        for (const { id } of refusedFor(subjectId)) outbox.remove(id);
        settleUnattendedRefusals(store, pending, subjectId);
      }),

    accept: (subjectId, key) =>
      void pending.submit({ type: 'attendee.review', subjectId, payload: { reviewed: [key] } }),

    merge(subjectId, into) {
      const [duplicate, kept] = [subjectId, into].map(store.directory.survivorOf);
      const payload = duplicate && kept ? rescuedFrom(duplicate, kept) : {};
      pending.transaction(() => {
        pending.submit({ type: 'attendee.merge', subjectId, payload: { into } });
        if (kept && Object.keys(payload).length > 0)
          pending.submit({ type: 'attendee.update', subjectId: kept.id, payload });
      });
    },
  };
}
