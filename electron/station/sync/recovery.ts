import { randomUUID } from 'node:crypto';
import { knowsMore } from '#shared/merge/mergeRecords';
import type { RecordCopy } from '#shared/protocol/offer';
import { mayPerform } from '#shared/protocol/operations';
import type { AnyRecord, Change } from '#shared/protocol/records';
import { deskRoles } from '#shared/protocol/roles';
import type { ReceivedPage } from '#shared/protocol/sync';
import { isChoice } from '#shared/settings/settings';
import type { ReplicaEdit, StaleCopy } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';

/** Records or operations per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 100;

/**
 * Copies the replica afresh, while the old one stays on the screen. Where the hub has been restored,
 * the station gives back every record of which it knows more, whoever's work that was.
 */
export interface Recovery {
  /** For a page from another log, or the first in a newer format. */
  begin(page: ReceivedPage): void;
  /** To be called before the hub's version of a record replaces this station's. */
  compare(change: Change): void;
  /** Deals with what the hub lacks, a slice for each step. Each step needs a transaction's `edit`. */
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
      outbox.prepend({
        ...envelope,
        type: 'record.merge',
        payload: { copy: record as RecordCopy, seal },
      });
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
    for (const { operation, problem } of outbox.refused()) {
      if (problem.code !== 'not-found' || !operation.type.startsWith('checkIn.')) continue;
      outbox.requeue(operation.id, operation);
      edit.refresh(operation);
    }
  }

  return {
    begin({ eventId, logId, format, restarted }) {
      const known = state.get('position');
      const isSameEvent = known?.eventId === eventId;
      const givesBack = isSameEvent && (restarted || (known.sweeping && known.givesBack !== false));
      state.set('keptLists', isSameEvent ? store.settings().lists : []);
      if (!isSameEvent) outbox.forgetSent();
      if (restarted) outbox.markReplayed();
      replica.markStale();
      store.unreadable.clear();
      state.set('position', { eventId, logId, cursor: 0, sweeping: true, givesBack, format });
    },

    compare: ({ kind, body }) => giveBack(replica.staleCopy(kind, body.id), body),

    *sweep() {
      const { givesBack = true, format } = state.get('position') ?? {};
      const revocations: StaleCopy[] = [];
      for (
        let copies = replica.staleCopies(0, sliceSize);
        copies.length > 0;
        copies = replica.staleCopies(copies.at(-1)?.row ?? 0, sliceSize)
      ) {
        revocations.push(...copies.filter(({ record }) => record.kind === 'revocation'));
        const others = copies.filter(({ record }) => record.kind !== 'revocation');
        yield (edit) => giveUp(others, edit);
      }
      // Last, which puts them first in the outbox: until they arrive, a revoked token works.
      yield (edit) => giveUp(revocations, edit);
      for (let more = givesBack; more;) {
        yield (edit) => {
          const replayed = outbox.replaySent(sliceSize);
          replayed.forEach(edit.refresh);
          more = replayed.length > 0;
        };
      }
      if (format !== 1) yield settleFormat1Outbox;
    },
  };
}
