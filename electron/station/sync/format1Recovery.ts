import type { OperationDraft } from '#shared/protocol/operations';
import type { AnyRecord } from '#shared/protocol/records';
import { deskRoles, type Role } from '#shared/protocol/roles';
import type { ReplicaEdit } from '../storage/replica';
import type { Position } from '../storage/stationState';
import type { StationStore } from '../storage/stationStore';

// A format-1 hub cannot merge records. So a station kept every operation that it had sent, and after a
// restore it sends them all again, with a copy of each attendee whom the hub may have lost.

const sliceSize = 100;

/** What a format-1 hub takes in place of `record.merge`: an attendee, and only from a desk. */
export function format1GiveBack(record: AnyRecord, role: Role): OperationDraft | undefined {
  if (record.kind !== 'attendee' || !deskRoles.includes(role)) return undefined;
  return { type: 'attendee.recover', subjectId: record.body.id, payload: record.body };
}

/** The steps that end a recovery at a station whose outbox may still hold format 1's sent operations. */
export function* settleFormat1Outbox(
  { outbox, state }: Pick<StationStore, 'outbox' | 'state'>,
  { phase, format }: Position,
): Iterable<(edit: ReplicaEdit) => void> {
  for (let hasMore = phase !== 'replacing'; hasMore;) {
    yield (edit) => {
      const replayed = outbox.replaySent(sliceSize);
      edit.refresh(replayed);
      hasMore = replayed.length > 0;
    };
  }
  if (format === 1) return;
  yield (edit) => {
    if (outbox.forgetSent() > 0) state.set('purgeDue', true);
    // Format 1 refused a check-in for someone whom the hub lacked. Later formats keep it in a placeholder.
    edit.refresh(outbox.requeueNotFound(({ type }) => type.startsWith('checkIn.')));
  };
}
