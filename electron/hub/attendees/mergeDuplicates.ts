import { codesOf } from '#shared/attendees/attendee';
import { withDuplicateByHand, withMergedInto } from '#shared/attendees/attendeeChanges';
import { latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import type { UnitOfWork } from '../storage/unitOfWork';
import { holdersOfCode, putAttendee, survivorOf } from './attendeeStore';

/** Where two hubs each gave out one code, both holders keep it, and they are flagged as possible duplicates. */
export async function flagSharedCode(unitOfWork: UnitOfWork, id: string): Promise<void> {
  const attendee = await survivorOf(unitOfWork, id);
  if (!attendee || attendee.deleted) return;
  for (const code of codesOf(attendee)) {
    const rival = (await holdersOfCode(unitOfWork, code)).find((other) => other.id !== attendee.id);
    if (rival)
      return void putAttendee(unitOfWork, { ...attendee, duplicateOf: rival.id }, attendee);
  }
}

/** Merges two attendees, or those whom they have already been merged into. Repeating it changes nothing. */
export async function mergeDuplicates(
  unitOfWork: UnitOfWork,
  duplicateId: string,
  keptId: string,
  stamp: Stamp,
): Promise<void> {
  const duplicate = await survivorOf(unitOfWork, duplicateId);
  const kept = await survivorOf(unitOfWork, keptId);
  // Never into an erased attendee: that would let any desk erase anyone.
  if (!duplicate || !kept || duplicate.id === kept.id || duplicate.erased || kept.erased) return;
  const mergeStamp = latestStamp([stamp, nextStamp(null, duplicate.stamps.mergedInto ?? noStamp)]);
  const pointing = withMergedInto(duplicate, kept.id, mergeStamp);
  const mergedDuplicate = putAttendee(unitOfWork, pointing, duplicate);
  putAttendee(unitOfWork, withDuplicateByHand(kept, mergedDuplicate), kept);
  if (duplicate.deleted) await flagSharedCode(unitOfWork, kept.id);
}
