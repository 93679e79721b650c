import { mainEntrance } from '#shared/checkIn/checkInList';
import { hostStation } from '#shared/protocol/roles';
import { untitledEvent } from '#shared/settings/eventDetails';
import { t } from './messages';

const defaultNames = new Map([
  [mainEntrance.name, 'common.mainEntrance' as const],
  [hostStation.name, 'common.mainDesk' as const],
  [untitledEvent.name, 'common.untitledEvent' as const],
]);

/** The name of a list, station or event. Foyer's default names are stored in English, and translated here. */
export function shownName<Name extends string | null | undefined>(name: Name): Name | string {
  const key = defaultNames.get(name ?? '');
  return key ? t(key) : name;
}
