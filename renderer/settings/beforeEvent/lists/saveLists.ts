import { listsInUse, mainEntrance, maxLists, type CheckInList } from '#shared/checkIn/checkInList';
import { listsWithPast } from '#shared/counts/tallies';
import { call } from '../../../ui/bridge';
import type { LiveStore } from '../../../ui/liveState.svelte';

export const newList = (name = ''): CheckInList => ({
  ...mainEntrance,
  id: crypto.randomUUID().slice(0, 8),
  name,
});

/** Saves these lists, each in its place or as a new one, and leaves the others as they are now. */
export async function saveLists(
  { settings, tallies }: LiveStore,
  changed: CheckInList[],
): Promise<void> {
  const all = [...new Map([...settings.lists, ...changed].map((list) => [list.id, list])).values()];
  const value = all.length > maxLists ? listsWithPast(all, tallies) : all;
  await call('settings.save', { section: 'lists', value });
}

/** Even a list that looks unused is archived, since a door that is offline may have check-ins for it. */
export async function removeList(live: LiveStore, list: CheckInList): Promise<void> {
  if (live.hubStores('archiving')) return saveLists(live, [{ ...list, archived: true }]);
  const value = listsInUse(live.settings.lists).filter(({ id }) => id !== list.id);
  await call('settings.save', { section: 'lists', value });
}
