import { message } from '#shared/messages/message';
import { isBeingCancelled, isHeld, withRemark, type Ride } from '#shared/rides/ride';
import { instantOf, minute, second } from '#shared/time/clock';
import { PickupFailure } from './strategy';

const retryDelayMs = 20 * second;
/** Longer than any company's time-out. If a ride is still "sending" by then, the hub that sent it has died. */
const maxSendMs = 2 * minute;

/**
 * Leaves to staff whatever was still to be sent. The lost log may have held the ride's booking, so sending
 * it again could book it twice.
 */
export function afterRestore(ride: Ride): Ride {
  if (isBeingCancelled(ride)) return { ...ride, cancellation: 'call' };
  return ride.state === 'waiting' || ride.state === 'sending'
    ? withRemark({ ...ride, state: 'unknown' }, message('ride.remark.hubRestored'))
    : ride;
}

/** What is next for an open ride, or undefined if it is to be left alone for now. */
export function nextStep(
  ride: Ride,
  replaced: Ride | undefined,
  logId: string,
  now: number,
): Ride | undefined {
  if (ride.dispatch?.logId !== logId) return afterRestore(ride);
  const sinceTried = ride.dispatch.triedAt ? now - Date.parse(ride.dispatch.triedAt) : Infinity;
  const dispatch = { logId, triedAt: instantOf(now) };
  if (ride.cancellation === 'due') return { ...ride, cancellation: 'telling', dispatch };
  if (isBeingCancelled(ride))
    return sinceTried > maxSendMs ? { ...ride, cancellation: 'call' } : undefined;
  if (ride.state === 'sending') {
    return sinceTried > maxSendMs
      ? withRemark({ ...ride, state: 'unknown' }, message('ride.remark.hubStopped'))
      : undefined;
  }
  if (Date.parse(ride.departureTime) <= now) return { ...ride, state: 'expired' };
  if (isHeld(ride) || sinceTried < retryDelayMs) return undefined;
  // While a company still has the ride that this one replaces, it would send two cars.
  if (replaced?.companyId === ride.companyId) {
    if (isBeingCancelled(replaced)) return undefined;
    if (replaced.cancellation === 'call')
      return withRemark({ ...ride, state: 'requested' }, message('ride.remark.changeByPhone'));
  }
  return { ...ride, state: 'sending', dispatch };
}

/** What a failed attempt to book makes of a ride, which may have been cancelled or confirmed meanwhile. */
export function afterFailure(ride: Ride, error: unknown): Ride {
  const { outcome, userMessage } =
    error instanceof PickupFailure
      ? error
      : new PickupFailure('unknown', message('ride.remark.hubFailed'));
  if (ride.cancellation === 'awaiting-answer')
    return { ...ride, cancellation: outcome === 'unknown' ? 'call' : 'unsent' };
  if (ride.state !== 'sending') return ride;
  return withRemark({ ...ride, state: outcome === 'not-sent' ? 'waiting' : outcome }, userMessage);
}
