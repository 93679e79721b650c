import type { AttendeeEdit } from '#shared/attendees/attendee';
import type { OperationDraft, OperationType } from '#shared/protocol/operations';
import type { RefusedChange } from '#shared/protocol/refusedChange';
import type { Refusal } from '#shared/screens/attention';
import type { Observer } from '../observers/recentRegistrationsService';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';

// The refusals of kiosks and game stations, which the hub passes on to the organiser.

type OpenRefusal = NonNullable<RefusedChange['open']> & { id: string };

const openRefusals = ({ replica }: StationStore): OpenRefusal[] =>
  replica
    .all('refusal')
    .flatMap(({ id, open }) => (open ? { id, ...open } : []))
    .sort((a, b) => a.at.localeCompare(b.at) || a.id.localeCompare(b.id));

/** One entry for each record, with the first problem, from which the others follow. */
export function listUnattendedRefusals(store: StationStore): Refusal[] {
  const bySubject = new Map<string, Refusal>();
  for (const { subjectId, type, stationName, at, name, problem, details, ride } of openRefusals(
    store,
  )) {
    const entry = bySubject.get(subjectId) ?? {
      subjectId,
      name,
      problem,
      details,
      ride,
      types: [],
      from: { stationName, at },
    };
    entry.types.push(type as OperationType);
    bySubject.set(subjectId, entry);
  }
  return [...bySubject.values()];
}

/** Closes a record's refusals. With `fixed`, this desk makes the refused registration or edit itself. */
export function settleUnattendedRefusals(
  store: StationStore,
  pending: PendingWrites,
  subjectId: string,
  fixed?: AttendeeEdit,
): void {
  const open = openRefusals(store).filter((refusal) => refusal.subjectId === subjectId);
  for (const [at, { id, type, details }] of open.entries()) {
    if (fixed && details)
      pending.submit({
        type,
        subjectId,
        payload: { ...details, ...(at === 0 && fixed) },
      } as OperationDraft);
    pending.submit({ type: 'refusal.settle', subjectId: id, payload: {} });
  }
}

/** At the unattended station: drops a refused change once the organiser has dealt with it. */
export function dropSettledRefusals(
  { outbox, replica }: StationStore,
  pending: PendingWrites,
): Observer {
  return {
    update(changes) {
      if (!changes.some(({ kind }) => kind === 'refusal')) return;
      const done = outbox
        .refused()
        .filter(({ operation }) => replica.get('refusal', operation.id)?.open === null);
      if (done.length > 0)
        pending.transaction(() => done.forEach(({ operation }) => outbox.remove(operation.id)));
    },
  };
}
