import { message } from '#shared/messages/message';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles, type StationIdentity } from '#shared/protocol/roles';
import { findRepeat } from '#shared/rides/repeats';
import {
  applyToRide,
  cancelled,
  isChangeByPhone,
  withRemark,
  type Ride,
  type RideOperation,
} from '#shared/rides/ride';
import { eraseKnownTraces } from '../attendees/erasedTraces';
import { passengerKey } from '../database/mentionKeys';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';
import { afterRestore } from './nextStep';
import { ridesOfAttendee } from './ridesOfAttendee';

/** Holds a ride that may repeat one from any station, and drops one that certainly does. */
async function checkedForRepeat(unitOfWork: UnitOfWork, ride: Ride): Promise<Ride> {
  const own = await ridesOfAttendee(unitOfWork, ride.attendeeId);
  const namesakes = await unitOfWork.find('ride', passengerKey(ride.passengerName));
  const ownIds = own.flatMap(({ attendeeId }) => attendeeId ?? []);
  const repeat = findRepeat(ride, ownIds, [...own, ...namesakes]);
  if (repeat?.isCertain) return cancelled({ ...ride, repeatOf: repeat.earlier.id });
  // Whether two rides are one person's was settled for the ride that this one replaces.
  const replaced = ride.replaces ? await unitOfWork.get('ride', ride.replaces) : undefined;
  const isSettled =
    replaced && repeat && replaced.state === 'cancelled' && (replaced.kept || repeat.earlier.kept);
  const repeatOf = ride.repeatOf ?? (isSettled ? undefined : repeat?.earlier.id);
  if (repeatOf) return withRemark({ ...ride, repeatOf }, message('ride.remark.mayRepeat'));
  return isSettled ? { ...ride, kept: true } : ride;
}

/** After two changes in a row, the company still has the first ride, and never had the second. */
async function replacingWhatWasSent(unitOfWork: UnitOfWork, ride: Ride): Promise<Ride> {
  const replaced = ride.replaces ? await unitOfWork.get('ride', ride.replaces) : undefined;
  return replaced?.cancellation === 'unsent' && replaced.replaces
    ? { ...ride, replaces: replaced.replaces }
    : ride;
}

async function take(
  unitOfWork: UnitOfWork,
  ride: Ride,
  { replayed, sentTo = unitOfWork.log.id }: RideOperation,
): Promise<void> {
  if (ride.departureTime <= ride.requestedAt) {
    throw new FoyerError('invalid', message('problem.ride.timeHadPassed'), {
      field: 'departureTime',
    });
  }
  const dispatch = { logId: unitOfWork.log.id, triedAt: null };
  const taken =
    replayed || sentTo !== unitOfWork.log.id
      ? afterRestore(ride)
      : await replacingWhatWasSent(unitOfWork, await checkedForRepeat(unitOfWork, ride));
  unitOfWork.put('ride', { ...taken, dispatch }, undefined);
  // The station may have been offline when its passenger was erased.
  await eraseKnownTraces(unitOfWork, 'ride', ride.id);
}

/** A kiosk may touch the rides that were booked at it, and those of someone whose ticket it has scanned. */
async function requireWithinRole(
  unitOfWork: UnitOfWork,
  ride: Ride,
  { type, payload }: RideOperation,
  caller: StationIdentity,
): Promise<void> {
  if (deskRoles.includes(caller.role) || ride.stationId === caller.id) return;
  const own = type === 'ride.cancel' ? await ridesOfAttendee(unitOfWork, payload.attendeeId) : [];
  if (!own.some(({ id }) => id === ride.id))
    throw new FoyerError('forbidden', message('problem.ride.notOwn'));
}

export async function handleRideOperation(
  unitOfWork: UnitOfWork,
  operation: Stamped<RideOperation>,
  { caller }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('ride', operation.subjectId);
  const logId = unitOfWork.log.id;
  const isOfOtherLog = current && current.dispatch?.logId !== logId;
  const known = isOfOtherLog ? afterRestore(current) : current;
  const ride = applyToRide(known, operation, { station: caller });
  if (!ride) throw new FoyerError('not-found', message('problem.ride.unknown'));
  if (!current) return take(unitOfWork, ride, operation);
  if (operation.type === 'ride.request') return;
  await requireWithinRole(unitOfWork, current, operation, caller);

  // A ride that an earlier host booked is this hub's to cancel.
  const isTakenOn = isOfOtherLog && ride.cancellation === 'due';
  unitOfWork.put(
    'ride',
    isTakenOn ? { ...ride, dispatch: { logId, triedAt: null } } : ride,
    current,
  );

  // The call that confirmed a change has also told the company about the ride that it replaces.
  if (operation.type !== 'ride.confirm' || !isChangeByPhone(current)) return;
  const replaced = await unitOfWork.get('ride', current.replaces ?? '');
  if (replaced) unitOfWork.put('ride', { ...replaced, cancellation: 'told' }, replaced);
}
