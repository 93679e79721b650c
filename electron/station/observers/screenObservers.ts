import { leaderboardsOf, type Leaderboards } from '#shared/game/score';
import type { Attention } from '#shared/screens/attention';
import type { Publish } from '#shared/screens/stationLiveState';
import type { Settings } from '#shared/settings/settings';
import type { StationStore } from '../storage/stationStore';
import { createMostRecentRegistrations } from './mostRecentRegistrations';
import type { Observer } from './recentRegistrationsService';
import { createSummarySource } from './summarySource';
import { createTotalAttendeeCount } from './totalAttendeeCount';
import { watchValue } from './watchValue';

const leaderboardLength = 10;

/** The observers that publish live state to the screens, in the order in which they must be notified. */
export function createScreenObservers(
  store: StationStore,
  attention: { list(): Attention; observer: Observer },
  publish: Publish,
): { observers: Observer[]; settings(): Settings } {
  const settings = watchValue(store.settings, (value) => publish('settings', value), ['setting']);
  const source = createSummarySource(store, () => settings.current().dashboard.shortNames);
  const tallies = watchValue(source.tallies, (value) => publish('tallies', value));
  const leaderboards = (): Leaderboards =>
    leaderboardsOf(store.replica.all('score'), leaderboardLength);
  const attentionList = watchValue(attention.list, (value) => publish('attention', value));
  let revision = 0;
  return {
    settings: settings.current,
    observers: [
      settings,
      watchValue(store.identity, (value) => publish('identity', value)),
      watchValue(
        () => ++revision,
        (value) => publish('attendeesRevision', value),
        ['attendee', 'setting'],
      ),
      tallies,
      createTotalAttendeeCount({ tallies: tallies.current }, (value) =>
        publish('totalAttendeeCount', value),
      ),
      createMostRecentRegistrations(source, (value) => publish('mostRecentRegistrations', value)),
      watchValue(store.fields.inUse, (value) => publish('fields', value)),
      watchValue(leaderboards, (value) => publish('leaderboards', value), ['score']),
      watchValue(
        () => ++revision,
        (value) => publish('ridesRevision', value),
        ['ride'],
      ),
      watchValue(
        () => store.replica.hasAny('ride'),
        (value) => publish('hasRides', value),
        ['ride'],
      ),
      attention.observer,
      attentionList,
      watchValue(
        () => attentionList.current().refusals.filter(({ from }) => !from).length,
        (value) => publish('refusedCount', value),
      ),
    ],
  };
}
