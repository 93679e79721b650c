import { message } from '#shared/messages/message';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import { FoyerError } from '#shared/protocol/problem';
import { applyToRide, withRemark, type Ride, type RideOperation } from '#shared/rides/ride';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';

/**
 * Marks an open ride as unknown. The lost log may have held its booking, so sending it again could book it
 * twice.
 */
export function unknownAfterRestore(ride: Ride): Ride {
  return withRemark({ ...ride, state: 'unknown' }, message('ride.remark.hubRestored'));
}

export async function handleRideOperation(
  unitOfWork: UnitOfWork,
  operation: Stamped<RideOperation>,
  { caller }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('ride', operation.subjectId);
  const ride = applyToRide(current, operation, { station: caller });
  if (!ride) throw new FoyerError('not-found', message('problem.ride.unknown'));
  if (current) return unitOfWork.put('ride', ride, current);

  if (ride.departureTime <= ride.requestedAt) {
    throw new FoyerError('invalid', message('problem.ride.timeHadPassed'), {
      field: 'departureTime',
    });
  }
  const taken = { ...ride, dispatch: { logId: unitOfWork.log.id, triedAt: null } };
  const { replayed, sentTo = unitOfWork.log.id } = operation;
  const mayBeBooked = replayed || sentTo !== unitOfWork.log.id;
  unitOfWork.put('ride', mayBeBooked ? unknownAfterRestore(taken) : taken, undefined);
}
