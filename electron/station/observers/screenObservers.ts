import type { Publish } from '../../../shared/desk/stationNews';
import type { Settings } from '../../../shared/settings/settings';
import type { NeedsAttention } from '../attention/needsAttention';
import type { StationStore } from '../storage/stationStore';
import { createMostRecentRegistrations } from './mostRecentRegistrations';
import type { Observer } from './recentRegistrationsService';
import { createSummarySource } from './summarySource';
import { createTotalAttendeeCount } from './totalAttendeeCount';
import { watching } from './watching';

/** The observers that keep the screens up to date, in the order in which they are to be told. */
export function createScreenObservers(
  store: StationStore,
  attention: Pick<NeedsAttention, 'list'>,
  publish: Publish,
): { observers: Observer[]; settings(): Settings } {
  const settings = watching(store.settings, (value) => publish('settings', value), ['setting']);
  const source = createSummarySource(store, () => settings.current().dashboard.shortNames);
  let revision = 0;
  return {
    settings: settings.current,
    observers: [
      settings,
      watching(store.identity, (value) => publish('identity', value)),
      watching(() => ++revision, (value) => publish('attendeesRevision', value), ['attendee']),
      createTotalAttendeeCount(source, (value) => publish('totalAttendeeCount', value)),
      createMostRecentRegistrations(source, (value) => publish('mostRecentRegistrations', value)),
      watching(source.tallies, (value) => publish('tallies', value)),
      watching(attention.list, (value) => publish('attention', value)),
    ],
  };
}
