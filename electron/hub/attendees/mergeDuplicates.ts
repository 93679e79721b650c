import { codesOf } from '#shared/attendees/attendee';
import { absorbedByHand, mergedAway } from '#shared/attendees/attendeeChanges';
import { latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import type { UnitOfWork } from '../storage/unitOfWork';
import { holdersOfCode, putAttendee, survivorOf } from './attendeeStore';

/** Where two hubs each gave out one code, nobody loses it, and a person is asked whether they are one. */
export async function flagSharedCode(unitOfWork: UnitOfWork, id: string): Promise<void> {
  const attendee = await survivorOf(unitOfWork, id);
  if (!attendee || attendee.deleted) return;
  for (const code of codesOf(attendee)) {
    const rival = (await holdersOfCode(unitOfWork, code)).find((other) => other.id !== attendee.id);
    if (rival)
      return void putAttendee(unitOfWork, { ...attendee, duplicateOf: rival.id }, attendee);
  }
}

/** Makes one attendee of two, whomever each has been merged into. What is so already changes nothing. */
export async function mergeDuplicates(
  unitOfWork: UnitOfWork,
  duplicateId: string,
  keptId: string,
  stamp: Stamp,
): Promise<void> {
  const duplicate = await survivorOf(unitOfWork, duplicateId);
  const kept = await survivorOf(unitOfWork, keptId);
  // Or else any desk could have anyone erased, by merging them with someone who is.
  if (!duplicate || !kept || duplicate.id === kept.id || duplicate.erased || kept.erased) return;
  const mergeStamp = latestStamp([stamp, nextStamp(null, duplicate.stamps.mergedInto ?? noStamp)]);
  const mergedDuplicate = putAttendee(
    unitOfWork,
    mergedAway(duplicate, kept.id, mergeStamp),
    duplicate,
  );
  putAttendee(unitOfWork, absorbedByHand(kept, mergedDuplicate), kept);
  if (duplicate.deleted) await flagSharedCode(unitOfWork, kept.id);
}
