import { mergeRecords } from '#shared/merge/mergeRecords';
import type { RecordCopy } from '#shared/protocol/offer';
import { eraseKnownTraces } from '../attendees/erasedTraces';
import { mergeAttendeeCopy } from '../attendees/mergeAttendeeCopy';
import { mergeRevocation } from '../stations/mergeRevocation';
import type { UnitOfWork } from '../storage/unitOfWork';
import { afterRestore } from '../transport/nextStep';

/** Merges a trusted copy of a record into the hub's: from a backup, another hub, or a station that gives it back. */
export async function mergeCopy(
  unitOfWork: UnitOfWork,
  copy: RecordCopy,
  now: string,
): Promise<void> {
  if (copy.kind === 'attendee') return mergeAttendeeCopy(unitOfWork, copy.body, now);
  if (copy.kind === 'revocation') return mergeRevocation(unitOfWork, copy.body);

  const current = await unitOfWork.get(copy.kind, copy.body.id);
  const body = copy.kind === 'ride' ? afterRestore(copy.body) : copy.body;
  unitOfWork.put(copy.kind, mergeRecords(copy.kind, current, body), current);
  if (copy.kind !== 'setting') await eraseKnownTraces(unitOfWork, copy.kind, copy.body.id);
}
