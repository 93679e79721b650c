import { mergeRecords } from '#shared/merge/mergeRecords';
import type { Revocation } from '#shared/protocol/revocation';
import { withoutStandby } from '#shared/protocol/roster';
import { readRoster, saveRoster } from '../failover/roster/rosterStore';
import type { UnitOfWork } from '../storage/unitOfWork';

/** Ends a station's token, and its place as a standby. The host cannot be revoked. */
export async function mergeRevocation(
  unitOfWork: UnitOfWork,
  revocation: Revocation,
): Promise<void> {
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
