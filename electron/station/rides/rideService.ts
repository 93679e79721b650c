import { comparable } from '#shared/attendees/personKey';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { isLive, type Ride, type RideRequest } from '#shared/rides/ride';
import type { CompanyListing } from '#shared/rides/transportCompany';
import type { Publish } from '#shared/screens/stationLiveState';
import type { Observer } from '../observers/recentRegistrationsService';
import { watchValue } from '../observers/watchValue';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';

export interface RideService {
  /** Returns the ride's id. A repeated booking returns the id of the existing ride. */
  book(request: RideRequest & { id: string }): string;
  /** Sorted by departure time. */
  all(): Ride[];
  ownRide(): Ride | null;
  observer: Observer;
}

export function createRideService(
  { replica, identity }: Pick<StationStore, 'replica' | 'identity'>,
  parts: {
    pending: Pick<PendingWrites, 'submit'>;
    companies(): CompanyListing[];
    now(): string;
    publish: Publish;
  },
): RideService {
  let ownId = '';
  const observer = watchValue(
    () => replica.get('ride', ownId) ?? null,
    (ride) => parts.publish('ownRide', ride),
    ['ride'],
  );

  function isSameBooking(ride: Ride, { companyId, passengerName }: RideRequest): boolean {
    const isSame =
      ride.companyId === companyId && comparable(ride.passengerName) === comparable(passengerName);
    return isSame && isLive(ride) && ride.stationId === identity().id;
  }

  return {
    observer,
    ownRide: observer.current,
    all: () => replica.all('ride').sort((a, b) => a.departureTime.localeCompare(b.departureTime)),

    book({ id, ...request }) {
      const earlier =
        replica.get('ride', id) ??
        replica
          .allWith('ride', 'departureTime', request.departureTime)
          .find((ride) => isSameBooking(ride, request));
      if (earlier) {
        ownId = earlier.id;
        observer.update([{ kind: 'ride', id: ownId, body: earlier }]);
        return ownId;
      }
      const company = parts.companies().find((listing) => listing.id === request.companyId);
      if (!company)
        throw new FoyerError('invalid', message('problem.ride.noCompany'), { field: 'companyId' });
      if (request.departureTime <= parts.now()) {
        throw new FoyerError('invalid', message('problem.ride.timeHasPassed'), {
          field: 'departureTime',
        });
      }
      ownId = id;
      parts.pending.submit({
        type: 'ride.request',
        subjectId: id,
        payload: { ...request, company },
      });
      return id;
    },
  };
}
