import { FoyerError } from '#shared/protocol/problem';
import { applyToRide, type Ride, type RideOperation } from '#shared/rides/ride';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';

/** The log that is lost may have held the booking, so sending it again could book it twice. */
export function unknownAfterRestore(ride: Ride): Ride {
  return {
    ...ride,
    state: 'unknown',
    remark: 'The hub was restored from a backup, and cannot tell whether this was booked.',
  };
}

export async function handleRideOperation(
  unitOfWork: UnitOfWork,
  operation: RideOperation,
  { caller }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('ride', operation.subjectId);
  const ride = applyToRide(current, operation, { station: caller });
  if (!ride) throw new FoyerError('not-found', 'The hub does not know this ride.');
  if (current) return unitOfWork.put('ride', ride, current);

  if (ride.departureTime <= ride.requestedAt) {
    throw new FoyerError('invalid', 'That time had already passed.', { field: 'departureTime' });
  }
  const taken = { ...ride, dispatch: { logId: unitOfWork.log.id, triedAt: null } };
  unitOfWork.put('ride', operation.replayed ? unknownAfterRestore(taken) : taken, undefined);
}
