import { mergeRecords } from '#shared/merge/mergeRecords';
import type { RecordCopy } from '#shared/protocol/offer';
import type { Revocation } from '#shared/protocol/revocation';
import { withoutStandby } from '#shared/protocol/roster';
import { eraseKnownTraces } from '../attendees/erasedTraces';
import { mergeAttendeeCopy } from '../attendees/mergeAttendeeCopy';
import { readRoster, saveRoster } from '../failover/roster/rosterStore';
import type { UnitOfWork } from '../storage/unitOfWork';
import { unknownAfterRestore } from '../transport/rideHandler';

async function mergeRevocation(unitOfWork: UnitOfWork, revocation: Revocation): Promise<void> {
  const roster = await readRoster(unitOfWork.db);
  if (revocation.id === roster.host.id) return;
  const current = await unitOfWork.get('revocation', revocation.id);
  const merged = mergeRecords('revocation', current, revocation);
  unitOfWork.put('revocation', merged, current);
  await unitOfWork.db
    .updateTable('stations')
    .set({ revoked_at: merged.revokedAt })
    .where('id', '=', merged.id)
    .execute();
  if (roster.standbys.some(({ id }) => id === merged.id))
    await saveRoster(unitOfWork.db, withoutStandby(roster, merged.id));
}

/** Merges a copy from a source that is trusted with it. Restores and stations that give back end here. */
export async function mergeCopy(
  unitOfWork: UnitOfWork,
  copy: RecordCopy,
  now: string,
): Promise<void> {
  if (copy.kind === 'attendee') return mergeAttendeeCopy(unitOfWork, copy.body, now);
  if (copy.kind === 'revocation') return mergeRevocation(unitOfWork, copy.body);
  const isOpenRide = copy.kind === 'ride' && ['waiting', 'sending'].includes(copy.body.state);
  const current = await unitOfWork.get(copy.kind, copy.body.id);
  const body = isOpenRide ? unknownAfterRestore(copy.body) : copy.body;
  unitOfWork.put(copy.kind, mergeRecords(copy.kind, current, body), current);
  if (copy.kind !== 'setting') await eraseKnownTraces(unitOfWork, copy.kind, copy.body.id);
}
