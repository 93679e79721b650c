import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import { recordKindOf, subjectsOf } from '#shared/protocol/operations';
import { instantOf } from '#shared/time/clock';
import type { ReplicaEdit } from '../storage/replica';
import type { StationStore } from '../storage/stationStore';
import type { Correction } from '#shared/time/hubClock';

/** Corrects the times of the waiting operations, and stamps each again above what its author had seen. */
export function correctTimes(
  { outbox, replica, identity }: Pick<StationStore, 'outbox' | 'replica' | 'identity'>,
  { correction, now }: { correction: Correction; now: string },
  edit: ReplicaEdit,
): void {
  const ownStamps = new Map<string, Stamp>();
  const waiting = outbox.waiting();
  for (const operation of waiting) {
    const kind = recordKindOf(operation);
    if (operation.type === 'record.merge') {
      ownStamps.set(operation.subjectId, latestStamp(stampsOf(kind, operation.payload.copy.body)));
      continue;
    }
    const at = instantOf(
      Math.max(0, Math.min(correction(Date.parse(operation.at)), Date.parse(now))),
    );
    const seen = subjectsOf(operation).flatMap((id) => [
      ownStamps.get(id),
      ...stampsOf(kind, replica.confirmed(kind, id)).filter(
        (stamp) => stamp < (operation.stamp ?? noStamp),
      ),
    ]);
    const stamp = operation.stamp && nextStamp(at, latestStamp(seen), identity().id);
    for (const id of subjectsOf(operation)) ownStamps.set(id, stamp ?? noStamp);
    outbox.requeue(operation.id, { ...operation, at, stamp });
  }
  edit.refresh(waiting.filter(({ type }) => type !== 'record.merge'));
}
