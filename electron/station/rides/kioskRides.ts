import { z } from 'zod';
import { createAttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { overlay } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { cancelled, rideSchema, type Ride, type RideRequest } from '#shared/rides/ride';
import type { OwnRides, Passenger } from '#shared/screens/rides';
import { minute, second, type Clock } from '#shared/time/clock';
import { readAnswer } from '#electron/network/hubClient';
import type { StationStore } from '../storage/stationStore';
import { byDeparture } from './rideIndex';
import type { RideService } from './rideService';

/**
 * Rides as one visitor to a kiosk may see and change them: the one that they have just booked, and after
 * a scan their own. Those from other stations are fetched for the visit, and never stored.
 */
export interface KioskRides {
  /** Begins the visit of the ticket's holder, and answers their name. */
  scan(readings: string[]): string | null;
  /** Asks the hub only with `asksHub`, so that the screen need not wait for the network. */
  own(asksHub: boolean): Promise<OwnRides>;
  book(request: Omit<RideRequest, 'attendeeId'> & { id: string }): string;
  cancel(id: string): void;
  keep(id: string): void;
  /** Undefined unless the ride is the visitor's. */
  find(id: string): Ride | undefined;
  /** Whether the visitor has booked or cancelled this ride. */
  concerns(id: string): boolean;
  leave(): void;
}

interface RideVisit {
  passenger?: Passenger;
  fetched: Ride[];
  isComplete: boolean;
  touchedIds: Set<string>;
}

const newVisit = (passenger?: Passenger): RideVisit => ({
  passenger,
  fetched: [],
  isComplete: false,
  touchedIds: new Set(),
});

export function createKioskRides(
  rides: RideService,
  parts: {
    store: Pick<StationStore, 'outbox' | 'identity'>;
    http: HubHttp;
    now(): string;
    clock: Clock;
  },
): KioskRides {
  const { outbox, identity } = parts.store;
  const guesses = createAttemptLimiter({ attempts: 30, window: minute }, parts.clock);
  let visit = newVisit();

  function known(): Ride[] {
    const { passenger, fetched } = visit;
    const latest = rides.ownRide();
    const found = [
      ...fetched.map((ride) => overlay(ride, outbox.waitingFor(ride.id), { station: identity() })),
      ...(passenger ? rides.tiedTo(passenger.attendeeId) : []),
      // The station's last booking may be from when it was a desk.
      ...(latest && visit.touchedIds.has(latest.id) ? [latest] : []),
    ].flatMap((ride) => ride ?? []);
    return [...new Map(found.map((ride) => [ride.id, ride])).values()];
  }

  const find = (id: string): Ride | undefined => known().find((ride) => ride.id === id);

  function requireOwn(id: string): void {
    if (!find(id)) throw new FoyerError('forbidden', message('problem.ride.notOwn'));
    visit.touchedIds.add(id);
  }

  /** The feed never brings this kiosk another station's ride, so the fetched copy is changed by hand. */
  function noteCancelled(id: string | undefined): void {
    visit.fetched = visit.fetched.map((ride) => (ride.id === id ? cancelled(ride) : ride));
  }

  async function fetchFor(asking: RideVisit, { attendeeId }: Passenger): Promise<void> {
    try {
      const path = `/attendees/${attendeeId}/rides`;
      const answer = await parts.http({ method: 'GET', path, timeoutMs: 3 * second });
      asking.fetched = readAnswer(z.object({ rides: z.array(rideSchema) }), answer).rides;
      asking.isComplete = true;
    } catch {
      asking.isComplete = false;
    }
  }

  function begin(passenger?: Passenger): void {
    visit = newVisit(passenger);
    rides.forgetOwn();
  }

  return {
    find,
    leave: () => begin(),
    concerns: (id) => visit.touchedIds.has(id),

    scan(readings) {
      const passenger = guesses.attempt() === 0 ? rides.identify(readings) : null;
      if (passenger) guesses.forgive();
      begin(passenger ?? undefined);
      return passenger?.name ?? null;
    },

    async own(asksHub) {
      if (asksHub && visit.passenger) await fetchFor(visit, visit.passenger);
      const toCome = known().filter(({ departureTime }) => departureTime > parts.now());
      return { rides: toCome.sort(byDeparture), isComplete: visit.isComplete };
    },

    book(request) {
      const { passenger } = visit;
      if (request.replaces) requireOwn(request.replaces);
      const id = rides.book({
        ...request,
        ...(passenger && { attendeeId: passenger.attendeeId, passengerName: passenger.name }),
      });
      visit.touchedIds.add(id);
      noteCancelled(request.replaces);
      return id;
    },

    cancel(id) {
      requireOwn(id);
      rides.cancel(id, visit.passenger?.attendeeId);
      noteCancelled(id);
    },

    keep(id) {
      requireOwn(id);
      rides.keep(id);
    },
  };
}
