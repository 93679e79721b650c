import { randomUUID } from 'node:crypto';
import { canonicalJson } from '#shared/merge/choose';
import { knowsMore } from '#shared/merge/mergeRecords';
import type { RecordCopy } from '#shared/protocol/offer';
import { doorKinds, mayPerform, type OperationDraft } from '#shared/protocol/operations';
import type { AnyRecord, Change } from '#shared/protocol/records';
import { deskRoles } from '#shared/protocol/roles';
import type { ReceivedPage } from '#shared/protocol/sync';
import { isChoice } from '#shared/settings/settings';
import type { StaleCopy } from '../storage/recordTable';
import type { ReplicaEdit } from '../storage/replica';
import type { Phase, Position } from '../storage/stationState';
import type { StationStore } from '../storage/stationStore';
import { format1GiveBack, settleFormat1Outbox } from './format1Recovery';

// A recovery moves the replica to another log or format, while the old copy stays on the screen. It
// fetches again all that the two logs do not share. `Phase` says what then becomes of the stale records.

/** Records per transaction: few enough that a key press never waits long behind one. */
const sliceSize = 100;

function phaseFor(page: ReceivedPage, known: Position | undefined): Phase {
  if (known?.eventId !== page.eventId) return 'replacing';
  if (page.standIn) return 'lending';
  return page.restarted || known.phase === 'givingBack' ? 'givingBack' : 'replacing';
}

/** For a page from another log, or the first in a newer format or with other fields. */
export function beginRecovery(store: StationStore, page: ReceivedPage): void {
  const { outbox, replica, state } = store;
  const { eventId, logId, format, restarted, ancestry, standIn, sharedUpTo } = page;
  const known = state.get('position');
  const isSameEvent = known?.eventId === eventId;
  state.set('keptLists', isSameEvent ? store.settings().lists : []);
  if (!isSameEvent) outbox.forgetSent();
  // Only the hub tells the organiser of an unattended station's refusals, and this one may lack them.
  if (restarted && !standIn && !deskRoles.includes(store.identity().role))
    for (const { operation } of outbox.refused()) outbox.requeue(operation.id, operation);
  if (restarted) outbox.markReplayed({ withRides: format === 1 });
  if (restarted && known && !known.standIn) outbox.markRidesSentTo(known.logId);
  replica.markStale(sharedUpTo);
  // What the hub has lost of this log is given back now, and must not be reported again.
  const { [logId]: lost, ...otherMarks } = state.get('marks') ?? {};
  if (restarted) state.set('marks', otherMarks);
  if (sharedUpTo === 0) store.unreadable.clear();
  // The records that are not fetched again stay as they were sent: in the old view, and in no newer format.
  const kept = sharedUpTo > 0 ? known : undefined;
  state.set('position', {
    ...{ eventId, logId, ancestry, standIn, cursor: sharedUpTo, completeUpTo: sharedUpTo },
    phase: phaseFor(page, known),
    format: Math.min(format, kept?.format ?? format),
    view: kept ? kept.view : page.view,
  });
}

export interface Recovery {
  /** Gives back the stale version of this record if that knows more. Returns whether the change replaces it. */
  compare(change: Change): boolean;
  /** After the last page: deals with the records that the hub lacks. Each step needs a transaction. */
  finish(): Iterable<(edit: ReplicaEdit) => void>;
}

/** The recovery that this position is in the middle of. */
export function recoveryAt(position: Position, store: StationStore, now: () => string): Recovery {
  const { outbox, replica, state } = store;
  const { phase, format } = position;
  const station = store.identity();

  /** Whether the hub would take this copy from this station, and learn something from it. */
  function hasNewsForHub({ record, seal }: StaleCopy, hubVersion?: AnyRecord['body']): boolean {
    if (
      !mayPerform(station.role, 'record.merge') ||
      record.kind === 'offer' ||
      record.kind === 'refusal'
    )
      return false;
    if (record.kind === 'setting' && !isChoice(record.body.id)) return false;
    if (record.kind !== 'attendee' || deskRoles.includes(station.role))
      return knowsMore(record, hubVersion);
    // A kiosk cannot see into a deleted attendee's seal. Without a seal, only its own check-ins count.
    if (seal) return record.body.deleted || knowsMore(record, hubVersion);
    const hasOwnFacts = record.body.checkIns.some(({ stationId }) => stationId === station.id);
    return (
      (hasOwnFacts || outbox.waitingFor(record.body.id).length > 0) && knowsMore(record, hubVersion)
    );
  }

  function giveBack(stale: StaleCopy, hubVersion?: AnyRecord['body']): void {
    if (phase === 'replacing' || !hasNewsForHub(stale, hubVersion)) return;
    const { record, seal } = stale;
    const subjectId = record.body.id;
    const draft: OperationDraft | undefined =
      format === 1
        ? format1GiveBack(record, station.role)
        : { type: 'record.merge', subjectId, payload: { copy: record as RecordCopy, seal } };
    if (!draft) return;
    // A recovery that was broken off has queued this copy already, and may be sending it to another hub.
    for (const earlier of outbox.waitingFor(subjectId))
      if (canonicalJson(earlier.payload) === canonicalJson(draft.payload))
        outbox.remove(earlier.id);
    outbox.prepend({ ...draft, id: randomUUID(), at: now() });
  }

  /** The hub can take no decision on an offer that it lacks, so an accepted offer's record is given back itself. */
  function giveBackOffer({ row, record }: StaleCopy): void {
    const offer = replica.get('offer', record.body.id);
    outbox.removeAllFor(record.body.id);
    if (offer?.decision === 'accepted') giveBack({ row, record: offer.copy, seal: undefined });
  }

  function settleMissing(copies: StaleCopy[], edit: ReplicaEdit): void {
    for (const stale of copies) {
      const { kind, body } = stale.record;
      if (phase === 'lending') {
        if (doorKinds.includes(kind)) giveBack(stale);
        continue;
      }
      if (kind === 'offer') giveBackOffer(stale);
      else giveBack(stale);
      edit.forget(kind, body.id);
    }
  }

  /**
   * Where only the end of the log was fetched, the hub may hold an older version of a stale record. Giving
   * the record back brings that version in answer. For any other record, only a whole copy does.
   */
  const needsWholeCopy = (copies: StaleCopy[]): boolean =>
    phase !== 'lending' &&
    position.completeUpTo > 0 &&
    !copies.every((stale) => hasNewsForHub(stale));

  function update(change: (current: Position) => Partial<Position>): void {
    const current = state.get('position') ?? position;
    state.set('position', { ...current, ...change(current) });
  }

  return {
    compare({ kind, body }) {
      const stale = replica.staleCopy(kind, body.id);
      if (!stale) return true;
      // A stand-in cannot take settings or rides, so the station keeps its own if they are newer.
      if (phase === 'lending' && !doorKinds.includes(kind)) return !knowsMore(stale.record, body);
      giveBack(stale, body);
      return true;
    },

    *finish() {
      const revocations: StaleCopy[] = [];
      for (const copies of replica.staleSlices(sliceSize)) {
        if (needsWholeCopy(copies)) {
          return yield () => {
            replica.markStale(0);
            update(() => ({ cursor: 0, completeUpTo: 0 }));
          };
        }
        revocations.push(...copies.filter(({ record }) => record.kind === 'revocation'));
        const others = copies.filter(({ record }) => record.kind !== 'revocation');
        yield (edit) => settleMissing(others, edit);
      }
      // Last, which puts them first in the outbox: until they arrive, a revoked token works.
      yield (edit) => settleMissing(revocations, edit);
      yield* settleFormat1Outbox(store, position);
      yield () => update(({ cursor }) => ({ phase: 'following', completeUpTo: cursor }));
    },
  };
}
