import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { firstRoster, outranks, rankOf, withoutPins } from '#shared/protocol/roster';
import type { ReceivedPage } from '#shared/protocol/sync';
import type { StationState } from '../storage/stationState';

/** Remembers who hosts and who may. Throws if the page is from a host that a later one has superseded. */
export function storeRoster(state: StationState, { roster, standIn, eventId }: ReceivedPage): void {
  const isSameEvent = state.get('position')?.eventId === eventId;
  // The host accepts its own hub's roster, whatever backup that was restored from.
  const known = isSameEvent && state.get('access') ? state.get('roster') : undefined;
  if (known && outranks(rankOf(known), rankOf(roster ?? firstRoster)))
    throw new FoyerError('unreachable', message('problem.connection.formerHost'));
  if (!roster) return;
  // A stand-in's roster may be older than this station's, so only its dismissals are taken.
  const next =
    standIn && known
      ? withoutPins(known, roster.dismissed)
      : withoutPins(roster, known?.dismissed ?? []);
  if (JSON.stringify(next) !== JSON.stringify(known ?? state.get('roster')))
    state.set('roster', next);
}
