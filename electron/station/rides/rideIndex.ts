import { comparable } from '#shared/attendees/personKey';
import { isChangeByPhone, isLive, needsStaff, type Ride } from '#shared/rides/ride';
import type { RideEntry, RidePage } from '#shared/screens/rides';
import type { Observer } from '../observers/recentRegistrationsService';
import type { Replica } from '../storage/replica';

/** The station's rides in memory, so that a change costs one read however many there are. */
export interface RideIndex extends Observer {
  all(): Ride[];
  /** What is next comes first. Then follow the rides that have left or ended, the latest first. */
  page(search: { query: string; limit: number }, now: string): RidePage;
  forStaff(): RideEntry[];
}

export const byDeparture = (a: Ride, b: Ride): number =>
  Date.parse(a.departureTime) - Date.parse(b.departureTime);

export function createRideIndex(replica: Pick<Replica, 'all' | 'get'>): RideIndex {
  let loaded: Map<string, Ride> | undefined;
  let forStaff: RideEntry[] | undefined;
  const byId = (): Map<string, Ride> =>
    (loaded ??= new Map(replica.all('ride').map((ride) => [ride.id, ride])));
  const all = (): Ride[] => [...byId().values()];
  const entryOf = (ride: Ride): RideEntry => ({
    ride,
    earlier: byId().get((isChangeByPhone(ride) ? ride.replaces : ride.repeatOf) ?? '') ?? null,
  });

  /** One call settles a change and the ride that it replaces, so until then only the change is listed. */
  function listed(): Ride[] {
    const rides = all();
    const replacedIds = new Set(rides.filter(isChangeByPhone).map(({ replaces }) => replaces));
    return rides.filter(({ id }) => !replacedIds.has(id)).sort(byDeparture);
  }

  return {
    all,
    forStaff: () => (forStaff ??= listed().filter(needsStaff).map(entryOf)),
    update(changes) {
      for (const { kind, id } of changes) {
        if (kind !== 'ride') continue;
        forStaff = undefined;
        const ride = loaded && replica.get('ride', id);
        if (ride) loaded?.set(id, ride);
        else loaded?.delete(id);
      }
    },
    page({ query, limit }, now) {
      const wanted = comparable(query);
      const matches = ({ passengerName, company, confirmation }: Ride): boolean =>
        [passengerName, company.name, confirmation].some((text) =>
          comparable(text).includes(wanted),
        );
      const found = wanted ? listed().filter(matches) : listed();
      const isNext = (ride: Ride): boolean =>
        ride.departureTime >= now && (isLive(ride) || needsStaff(ride));
      const ordered = [...found.filter(isNext), ...found.filter((ride) => !isNext(ride)).reverse()];
      return { entries: ordered.slice(0, limit).map(entryOf), total: found.length };
    },
  };
}
