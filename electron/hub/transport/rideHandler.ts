import { FoyerError } from '#shared/protocol/problem';
import { applyToRide, type Ride, type RideOperation } from '#shared/rides/ride';
import type { Occasion } from '../operations/occasion';
import type { Ledger } from '../storage/ledger';

/** The log that is lost may have held the booking, so sending it again could book it twice. */
export function inDoubtAfterRestore(ride: Ride): Ride {
  return {
    ...ride,
    state: 'unknown',
    remark: 'The hub was restored from a backup, and cannot tell whether this was booked.',
  };
}

export async function handleRideOperation(
  ledger: Ledger,
  operation: RideOperation,
  { caller }: Occasion,
): Promise<void> {
  const current = await ledger.get('ride', operation.subjectId);
  const ride = applyToRide(current, operation, { station: caller });
  if (!ride) throw new FoyerError('not-found', 'The hub does not know this ride.');
  if (current) return ledger.put('ride', ride, current);

  if (ride.departureTime <= ride.requestedAt) {
    throw new FoyerError('invalid', 'That time had already passed.', { field: 'departureTime' });
  }
  const taken = { ...ride, dispatch: { logId: ledger.log.id, triedAt: null } };
  ledger.put('ride', operation.replayed ? inDoubtAfterRestore(taken) : taken, undefined);
}
