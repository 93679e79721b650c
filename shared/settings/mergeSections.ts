import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import { higher, union } from '../merge/choose';
import { noStamp, type Stamp } from '../merge/stamp';
import { valueOf, type SavedSection } from './settings';

/** One list in one copy. It has been removed if it has a stamp and no `list`. */
function versionOf(section: SavedSection, id: string): { stamp: Stamp; list: CheckInList | null } {
  return {
    stamp: section.lists?.stamps.find(([listId]) => listId === id)?.[1] ?? noStamp,
    list: valueOf('lists', section).find((list) => list.id === id) ?? null,
  };
}

/** The ids of the lists that a copy has, or knows to be removed. */
export function knownListIds(section: SavedSection | undefined): string[] {
  return union(
    valueOf('lists', section).map(({ id }) => id),
    section?.lists?.stamps.map(([id]) => id) ?? [],
  );
}

type Save = Pick<SavedSection, 'stamp' | 'savedAt'> & { order: string[] };

function saveOf({ stamp, savedAt, lists }: SavedSection): Save {
  return { stamp, savedAt, order: lists?.order ?? [] };
}

function mergeLists(a: SavedSection, b: SavedSection): SavedSection {
  const { order, ...save } = higher(saveOf(a), saveOf(b), ({ stamp }) => stamp);
  const ids = union(knownListIds(a), knownListIds(b));
  const versions = new Map(
    ids.map((id) => [
      id,
      higher(versionOf(a, id), versionOf(b, id), ({ stamp, list }) => `${stamp} ${list !== null}`),
    ]),
  );
  return {
    id: a.id,
    value: [...new Set([mainEntrance.id, ...order, ...ids])].flatMap(
      (id) => versions.get(id)?.list ?? [],
    ),
    ...save,
    lists: { order, stamps: [...versions].map(([id, { stamp }]) => [id, stamp]) },
  };
}

/** The later save wins: of each check-in list, and of any other section as a whole. */
export function mergeSections(a: SavedSection, b: SavedSection): SavedSection {
  return a.id === 'lists' ? mergeLists(a, b) : higher(a, b, ({ stamp }) => stamp);
}
