import { randomUUID } from 'node:crypto';
import { canonicalJson } from '#shared/merge/choose';
import { knowsMore } from '#shared/merge/mergeRecords';
import type { RecordCopy } from '#shared/protocol/offer';
import { doorKinds, mayPerform } from '#shared/protocol/operations';
import type { AnyRecord, Change } from '#shared/protocol/records';
import { deskRoles } from '#shared/protocol/roles';
import type { ReceivedPage } from '#shared/protocol/sync';
import { isChoice } from '#shared/settings/settings';
import type { ReplicaEdit, StaleCopy } from '../storage/replica';
import type { Position } from '../storage/stationState';
import type { StationStore } from '../storage/stationStore';

/** Records or operations per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 100;

/**
 * Moves the replica to another log, while the old copy stays on the screen. It fetches again all that
 * the two logs do not share, and gives back every record of which it knows more, whoever's work that was.
 */
export interface Recovery {
  /** For a page from another log, or the first in a newer format. */
  begin(page: ReceivedPage): void;
  /** To be called before the hub's version of a record replaces this station's. False if it must not. */
  compare(change: Change): boolean;
  /** Deals with what the hub lacks, and ends the recovery. Each step needs a transaction's `edit`. */
  sweep(): Iterable<(edit: ReplicaEdit) => void>;
}

export function createRecovery(store: StationStore, now: () => string): Recovery {
  const { outbox, replica, state } = store;

  function isWorthGiving(
    { record, seal }: StaleCopy,
    hubs: AnyRecord['body'] | undefined,
  ): boolean {
    const { id, role } = store.identity();
    if (!mayPerform(role, 'record.merge') || record.kind === 'offer') return false;
    if (record.kind === 'setting' && !isChoice(record.body.id)) return false;
    if (record.kind !== 'attendee' || deskRoles.includes(role)) return knowsMore(record, hubs);
    // A kiosk cannot see into a deleted attendee's seal. Without a seal, only its own check-ins count.
    if (seal) return record.body.deleted || knowsMore(record, hubs);
    const hasOwnFacts = record.body.checkIns.some(({ stationId }) => stationId === id);
    return (hasOwnFacts || outbox.waitingFor(record.body.id).length > 0) && knowsMore(record, hubs);
  }

  function giveBack(stale: StaleCopy | undefined, hubs?: AnyRecord['body']): void {
    const { givesBack = true, format } = state.get('position') ?? {};
    if (!stale || !givesBack || !isWorthGiving(stale, hubs)) return;
    const { record, seal } = stale;
    const envelope = { id: randomUUID(), at: now(), subjectId: record.body.id };
    if (format !== 1) {
      const payload = { copy: record as RecordCopy, seal };
      // A recovery that was broken off has queued it already. That one may be on its way to another hub.
      for (const earlier of outbox.waitingFor(record.body.id))
        if (canonicalJson(earlier.payload) === canonicalJson(payload)) outbox.remove(earlier.id);
      outbox.prepend({ ...envelope, type: 'record.merge', payload });
    } else if (record.kind === 'attendee' && deskRoles.includes(store.identity().role)) {
      outbox.prepend({ ...envelope, type: 'attendee.recover', payload: record.body });
    }
  }

  /** The hub can take no decision on an offer that it lacks, so what was accepted is given back itself. */
  function settleLostOffer({ row, record }: StaleCopy): void {
    const offer = replica.get('offer', record.body.id);
    outbox.removeAllFor(record.body.id);
    if (offer?.decision === 'accepted') giveBack({ row, record: offer.copy, seal: undefined });
  }

  /** The hub still has them, so they stay on show until it is back. */
  function lendToStandIn(copies: StaleCopy[]): void {
    for (const stale of copies) if (doorKinds.includes(stale.record.kind)) giveBack(stale);
  }

  function giveUp(copies: StaleCopy[], edit: ReplicaEdit): void {
    for (const stale of copies) {
      const { kind, body } = stale.record;
      if (kind === 'offer') settleLostOffer(stale);
      else giveBack(stale);
      edit.forget(kind, body.id);
    }
  }

  /** Format 1 kept what it had sent, and refused for good a check-in for someone whom it lacked. */
  function settleFormat1Outbox(edit: ReplicaEdit): void {
    if (outbox.forgetSent() > 0) state.set('purgeDue', true);
    edit.refresh(outbox.requeueNotFound(({ type }) => type.startsWith('checkIn.')));
  }

  function end(): void {
    const { givesBack, ...position } = state.get('position') as Position;
    state.set('position', { ...position, sweeping: false, completeUpTo: position.cursor });
  }

  function copyAllAgain(): void {
    replica.markStale(0);
    state.set('position', { ...(state.get('position') as Position), cursor: 0, completeUpTo: 0 });
  }

  return {
    begin({ eventId, logId, format, restarted, ancestry, standIn, view, sharedUpTo: shared }) {
      const known = state.get('position');
      const isSameEvent = known?.eventId === eventId;
      const givesBack = isSameEvent && (restarted || (known.sweeping && known.givesBack !== false));
      state.set('keptLists', isSameEvent ? store.settings().lists : []);
      if (!isSameEvent) outbox.forgetSent();
      if (restarted) outbox.markReplayed({ withRides: format === 1 });
      if (restarted && known && !known.standIn) outbox.markRidesSentTo(known.logId);
      replica.markStale(shared);
      if (shared === 0) store.unreadable.clear();
      const start = {
        cursor: shared,
        completeUpTo: shared,
        sweeping: true,
        view: shared > 0 ? known?.view : view,
      };
      state.set('position', { eventId, logId, ancestry, standIn, ...start, givesBack, format });
    },

    compare({ kind, body }) {
      const stale = replica.staleCopy(kind, body.id);
      if (stale && !doorKinds.includes(kind) && state.get('position')?.standIn)
        return !knowsMore(stale.record, body);
      giveBack(stale, body);
      return true;
    },

    *sweep() {
      const { givesBack = true, format, standIn, completeUpTo = 0 } = state.get('position') ?? {};
      const settle = standIn ? lendToStandIn : giveUp;
      const revocations: StaleCopy[] = [];
      for (
        let copies = replica.staleCopies(0, sliceSize);
        copies.length > 0;
        copies = replica.staleCopies(copies.at(-1)?.row ?? 0, sliceSize)
      ) {
        // The hub may have an older version from before the logs parted. Giving one back brings that
        // in answer. For any other record, only a whole copy does.
        if (
          !standIn &&
          completeUpTo > 0 &&
          !copies.every((stale) => isWorthGiving(stale, undefined))
        )
          return yield copyAllAgain;
        revocations.push(...copies.filter(({ record }) => record.kind === 'revocation'));
        const others = copies.filter(({ record }) => record.kind !== 'revocation');
        yield (edit) => settle(others, edit);
      }
      // Last, which puts them first in the outbox: until they arrive, a revoked token works.
      yield (edit) => settle(revocations, edit);
      for (let more = givesBack; more;) {
        yield (edit) => {
          const replayed = outbox.replaySent(sliceSize);
          edit.refresh(replayed);
          more = replayed.length > 0;
        };
      }
      if (format !== 1) yield settleFormat1Outbox;
      yield end;
    },
  };
}
