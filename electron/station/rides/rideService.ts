import { displayName } from '#shared/attendees/attendee';
import { message } from '#shared/messages/message';
import { features, needsNewerHub } from '#shared/protocol/features';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { findRepeat } from '#shared/rides/repeats';
import type { Ride, RideRequest } from '#shared/rides/ride';
import type { CompanyListing } from '#shared/rides/transportCompany';
import type { Passenger, RidePage } from '#shared/screens/rides';
import type { Publish } from '#shared/screens/stationLiveState';
import type { TicketScanner } from '../checkIn/ticketScanner';
import type { Observer } from '../observers/recentRegistrationsService';
import { watchValue } from '../observers/watchValue';
import type { StationStore } from '../storage/stationStore';
import type { PendingWrites } from '../sync/pendingWrites';
import { byDeparture, type RideIndex } from './rideIndex';

export interface RideService {
  /** Null unless the scan is one attendee's present ticket. */
  identify(readings: string[]): Passenger | null;
  /** Returns the ride's id, or for a certain repeat the earlier ride's. A possible repeat is held. */
  book(request: RideRequest & { id: string }): string;
  /** `attendeeId` is whose ticket a kiosk has scanned. */
  cancel(id: string, attendeeId?: string): void;
  /** Lets a ride go that was held as a possible repeat. */
  keep(id: string): void;
  /** Takes a ride off "Needs attention". */
  review(id: string): void;
  /** Sorted by departure time. */
  all(): Ride[];
  tiedTo(attendeeId: string): Ride[];
  page(search: { query: string; limit: number }): RidePage;
  /** The ride that was last booked here, until `forgetOwn`. */
  ownRide(): Ride | null;
  forgetOwn(): void;
  observer: Observer;
}

export function createRideService(
  { replica, directory, identity }: Pick<StationStore, 'replica' | 'directory' | 'identity'>,
  parts: {
    index: RideIndex;
    scanner: Pick<TicketScanner, 'holderOf'>;
    pending: Pick<PendingWrites, 'submit' | 'transaction'>;
    companies(): CompanyListing[];
    hubFormat(): number;
    now(): string;
    publish: Publish;
  },
): RideService {
  const { index, pending } = parts;
  let ownId: string | undefined;
  const observer = watchValue(
    () => replica.get('ride', ownId ?? '') ?? null,
    (ride) => parts.publish('ownRide', ride),
    ['ride'],
  );
  const hubKnowsChanges = (): boolean => features.rideChanges.since <= parts.hubFormat();

  function requireChanges(): void {
    if (!hubKnowsChanges()) throw new FoyerError('conflict', needsNewerHub('rideChanges'));
  }

  function setOwn<Id extends string | undefined>(id: Id): Id {
    ownId = id;
    observer.update([{ kind: 'ride', id: id ?? '', body: undefined }]);
    return id;
  }

  function idsOf(attendeeId: string | undefined): string[] {
    if (!attendeeId) return [];
    const ids = new Set([directory.survivorOf(attendeeId)?.id ?? attendeeId]);
    for (const id of ids) directory.get(id)?.mergedFrom.forEach((merged) => ids.add(merged));
    return [...ids];
  }

  function cancel(subjectId: string, attendeeId?: string): void {
    const isDesk = deskRoles.includes(identity().role);
    if (!isDesk) requireChanges();
    pending.submit({ type: 'ride.cancel', subjectId, payload: isDesk ? {} : { attendeeId } });
  }

  function companyFor({ companyId, departureTime }: RideRequest): CompanyListing {
    const company = parts.companies().find(({ id }) => id === companyId);
    if (!company)
      throw new FoyerError('invalid', message('problem.ride.noCompany'), { field: 'companyId' });
    if (departureTime > parts.now()) return company;
    throw new FoyerError('invalid', message('problem.ride.timeHasPassed'), {
      field: 'departureTime',
    });
  }

  return {
    observer,
    cancel,
    ownRide: observer.current,
    forgetOwn: () => setOwn(undefined),
    all: () => index.all().sort(byDeparture),
    page: (search) => index.page(search, parts.now()),
    keep: (subjectId) => void pending.submit({ type: 'ride.keep', subjectId, payload: {} }),

    // An older hub cannot store a review. Cancelling there clears the entry too.
    review: (subjectId) =>
      void pending.submit({
        type: hubKnowsChanges() ? 'ride.review' : 'ride.cancel',
        subjectId,
        payload: {},
      }),

    tiedTo(attendeeId) {
      const ids = idsOf(attendeeId);
      return index.all().filter((ride) => ids.some((id) => id === ride.attendeeId));
    },

    identify(readings) {
      const { attendee, isReplaced } = parts.scanner.holderOf(readings) ?? {};
      const name = attendee && !attendee.deleted && !isReplaced && displayName(attendee);
      return name ? { attendeeId: attendee.id, name: attendee.name ?? name } : null;
    },

    book({ id, ...request }) {
      if (replica.get('ride', id)) return setOwn(id);
      const company = companyFor(request);
      const { attendeeId, replaces, ...plain } = request;
      if (replaces) requireChanges();
      const others = index.all().filter((ride) => ride.id !== replaces);
      const repeat = findRepeat(request, idsOf(attendeeId), others);
      if (repeat?.isCertain && !replaces) return setOwn(repeat.earlier.id);
      // An older hub would send a possible repeat at once, so the likeliest ones are stopped here.
      if (!hubKnowsChanges() && repeat?.earlier.departureTime === request.departureTime)
        throw new FoyerError('conflict', message('problem.ride.sameName'), {
          field: 'passengerName',
        });
      const repeatOf = replaces ? undefined : repeat?.earlier.id;
      const payload = { ...(hubKnowsChanges() ? { ...request, repeatOf } : plain), company };
      pending.transaction(() => {
        if (replaces) cancel(replaces, attendeeId);
        pending.submit({ type: 'ride.request', subjectId: id, payload });
      });
      return setOwn(id);
    },
  };
}
