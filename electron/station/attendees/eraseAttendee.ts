import type { Station } from '../station';

/**
 * Erases an attendee and every duplicate that this station shows as merged into them. Each gets its own
 * operation, since a merge that is still in the outbox has no effect if another organiser's erasure
 * reaches the hub first.
 */
export function eraseAttendee(
  { store, pending }: Pick<Station, 'store' | 'pending'>,
  id: string,
): void {
  const entries = new Set([id]);
  for (const entry of entries)
    for (const duplicate of store.directory.get(entry)?.mergedFrom ?? []) entries.add(duplicate);
  pending.transaction(() => {
    for (const subjectId of entries)
      pending.submit({ type: 'attendee.erase', subjectId, payload: {} });
  });
}
