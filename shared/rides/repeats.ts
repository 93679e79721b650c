import { comparable } from '../attendees/personKey';
import { hour } from '../time/clock';
import { erasedPassenger, isHeld, isLive, type Ride, type RideRequest } from './ride';

/** Hardly anybody leaves for the airport twice within this time. */
const repeatWindowMs = 12 * hour;

export interface Repeat {
  earlier: Ride;
  /** The same ticket, company and time, so nobody need be asked. */
  isCertain: boolean;
}

/**
 * The ride that a request may repeat. `ownIds` are all of its attendee's ids, since duplicates may have
 * been merged. Two different tickets are two people, whatever their names.
 */
export function findRepeat(
  request: RideRequest,
  ownIds: string[],
  rides: Ride[],
): Repeat | undefined {
  const name = comparable(request.passengerName);
  const isOwn = ({ attendeeId }: Ride): boolean => ownIds.some((id) => id === attendeeId);
  const mayBeOwn = (ride: Ride): boolean =>
    ride.attendeeId && request.attendeeId
      ? isOwn(ride)
      : ride.passengerName !== erasedPassenger && comparable(ride.passengerName) === name;
  const gapTo = ({ departureTime }: Ride): number =>
    Math.abs(Date.parse(departureTime) - Date.parse(request.departureTime));
  const candidates = rides
    .filter((ride) => isLive(ride) && gapTo(ride) < repeatWindowMs && mayBeOwn(ride))
    .sort((a, b) => Number(isHeld(a)) - Number(isHeld(b)) || gapTo(a) - gapTo(b));
  const same = candidates.find(
    (ride) => isOwn(ride) && gapTo(ride) === 0 && ride.companyId === request.companyId,
  );
  const earlier = same ?? candidates[0];
  return earlier && { earlier, isCertain: same !== undefined };
}
