import type { Attendee } from '#shared/attendees/attendee';
import { recentCount, registrationOf, type Registration } from '#shared/counts/summary';
import type { Tallies } from '#shared/counts/tallies';
import type { StationStore } from '../storage/stationStore';

export interface SummarySource {
  tallies(): Tallies;
  recent(): Registration[];
}

/** A station that has the attendees counts them itself, even offline. A dashboard uses the hub's summary. */
export function createSummarySource(
  { state, replica, directory, identity }: StationStore,
  shortNames: () => boolean,
): SummarySource {
  const isDashboard = (): boolean => identity().role === 'dashboard';
  // The newest people are read after every change, and shortening their names is most of that work.
  const shortened = new WeakMap<Attendee, Registration>();
  function recentOf(attendee: Attendee): Registration {
    if (!shortNames()) return registrationOf(attendee, false);
    const registration = shortened.get(attendee) ?? registrationOf(attendee, true);
    shortened.set(attendee, registration);
    return registration;
  }
  return {
    tallies: () => (isDashboard() ? (state.get('summary')?.tallies ?? {}) : replica.tallies()),
    recent: () =>
      isDashboard()
        ? (state.get('summary')?.recent ?? [])
        : directory.newest(recentCount).map(recentOf),
  };
}
