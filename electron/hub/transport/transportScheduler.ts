import type { PickupReceipt } from '#shared/rides/transportCompany';
import type { Booking, Pickup } from './strategy';
import type { TransportAuditService } from './transportAuditService';
import type { TransportCompanyFactory } from './transportCompanyFactory';

interface TransportDetails extends Pickup {
  /** The company's id. */
  transportCompany: string;
}

export interface TransportScheduler {
  /** `rideId` is what the ride is recorded under. Every failure reaches the caller. */
  scheduleTransportation(details: TransportDetails, rideId: string): Promise<PickupReceipt>;
  /** False if the company can be told only by telephone. */
  cancelTransportation(companyId: string, booking: Booking): Promise<boolean>;
}

function requireAll(values: Record<string, unknown>): void {
  const missing = Object.keys(values).filter((name) => !values[name]);
  if (missing.length > 0)
    throw new TypeError(`The transport scheduler needs ${missing.join(' and ')}.`);
}

export function createTransportScheduler(
  transportCompanyFactory: TransportCompanyFactory,
  transportAuditService: TransportAuditService,
): TransportScheduler {
  requireAll({ transportCompanyFactory, transportAuditService });
  return {
    async scheduleTransportation(details, rideId) {
      requireAll({ details, rideId });
      const { transportCompany, passengerName, departureTime } = details;
      requireAll({ transportCompany, passengerName, departureTime });

      const company = await transportCompanyFactory.create(transportCompany);
      const receipt = await company.schedulePickup({ passengerName, departureTime });
      await transportAuditService.logReservation(rideId, receipt);
      return receipt;
    },

    async cancelTransportation(companyId, booking) {
      const company = await transportCompanyFactory.create(companyId);
      await company.cancelPickup?.(booking);
      return company.cancelPickup !== undefined;
    },
  };
}
