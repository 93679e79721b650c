import type { Ride } from '#shared/rides/ride';
import { survivorOf } from '../attendees/attendeeStore';
import { rideOfKey } from '../database/mentionKeys';
import type { UnitOfWork } from '../storage/unitOfWork';

/** The rides that are tied to an attendee, or to a duplicate that has been merged with them. */
export async function ridesOfAttendee(
  unitOfWork: UnitOfWork,
  attendeeId: string | undefined,
): Promise<Ride[]> {
  if (!attendeeId) return [];
  const ids = new Set([(await survivorOf(unitOfWork, attendeeId))?.id ?? attendeeId]);
  const rides = [];
  for (const id of ids) {
    for (const merged of (await unitOfWork.get('attendee', id))?.mergedFrom ?? []) ids.add(merged);
    rides.push(...(await unitOfWork.find('ride', rideOfKey(id))));
  }
  return rides;
}
