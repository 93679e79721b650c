import { withRemark } from '#shared/rides/ride';
import type { PickupReceipt } from '#shared/rides/transportCompany';
import type { Write } from '../storage/writeQueue';

export interface TransportAuditService {
  /** Records that a company has taken a ride. From then on, the dashboard counts it. */
  logReservation(rideId: string, receipt: PickupReceipt): Promise<void>;
}

export function createTransportAuditService(write: Write): TransportAuditService {
  return {
    logReservation: (rideId, { confirmation, charge }) =>
      write(async (unitOfWork) => {
        const ride = await unitOfWork.get('ride', rideId);
        if (!ride) return;
        // Staff may have cancelled or confirmed the ride meanwhile. They still need the company's
        // confirmation number.
        const isSettled = ride.state === 'cancelled' || ride.state === 'booked';
        const state = isSettled ? ride.state : confirmation ? 'booked' : 'requested';
        const taken = { ...ride, confirmation: confirmation ?? ride.confirmation, charge };
        if (ride.cancellation === 'awaiting-answer') taken.cancellation = 'due';
        unitOfWork.put('ride', withRemark({ ...taken, state }, null), ride);
      }),
  };
}
