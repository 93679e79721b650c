import type { Attendee } from '#shared/attendees/attendee';
import { valuesOf } from '#shared/attendees/fieldValues';
import type { Order, OrderedSelection, Selection } from '#shared/screens/selection';
import type { Settings } from '#shared/settings/settings';
import { chunksOf } from '#electron/database/chunksOf';
import { sortKeysFor } from '../search/sortKey';
import type { StationStore } from '../storage/stationStore';

export interface SelectedPeople {
  /** Ticked people as they were ticked, and others in the list's order. */
  idsOf(selection: Selection | null): Promise<string[]>;
  /** Reads them a few at a time, so that the desk stays free. */
  forEach(selection: Selection | null, visit: (attendee: Attendee) => void): Promise<void>;
  /** The ids of those who are `wanted`, in the chosen order. */
  inOrder(selection: OrderedSelection, wanted?: (attendee: Attendee) => boolean): Promise<string[]>;
}

interface Sorting {
  keyOf(attendee: Attendee): string;
  compare(a: string, b: string): number;
}

const peoplePerStep = 200;

function sortingFor(order: Order | null, { languages: { event }, groups }: Settings): Sorting {
  if (order === null) return { keyOf: () => '', compare: () => 0 };
  if (order === 'name' || order === 'familyName')
    return {
      keyOf: sortKeysFor({ event, sortBy: order === 'name' ? 'first' : 'family' }),
      compare: (a, b) => (a < b ? -1 : 1),
    };
  // "Table 2" comes before "Table 10", and those without a value come last.
  const collator = new Intl.Collator(event, { numeric: true });
  return {
    keyOf: (attendee) => valuesOf(attendee, order, groups).join(', ').toLowerCase(),
    compare: (a, b) => Number(a === '') - Number(b === '') || collator.compare(a, b),
  };
}

export function createSelectedPeople(
  { directory, settings }: Pick<StationStore, 'directory' | 'settings'>,
  { indexed, yieldToInput }: { indexed(): Promise<void>; yieldToInput(): Promise<void> },
): SelectedPeople {
  async function idsOf(selection: Selection | null): Promise<string[]> {
    if (Array.isArray(selection))
      return [...new Set(selection.flatMap((id) => directory.survivorOf(id)?.id ?? []))];
    await indexed();
    const ids: string[] = [];
    for (const slice of directory.idsOf(selection ?? { filter: 'all', listId: '' })) {
      ids.push(...slice);
      await yieldToInput();
    }
    return ids;
  }

  const forEach: SelectedPeople['forEach'] = async (selection, visit) => {
    for (const ids of chunksOf(await idsOf(selection), peoplePerStep)) {
      for (const attendee of ids.map(directory.get))
        if (attendee && !attendee.deleted) visit(attendee);
      await yieldToInput();
    }
  };

  return {
    idsOf,
    forEach,

    async inOrder({ people, order }, wanted = () => true) {
      const { keyOf, compare } = sortingFor(order, settings());
      const byKey = new Map<string, string[]>();
      await forEach(people, (attendee) => {
        if (!wanted(attendee)) return;
        const key = keyOf(attendee);
        if (!byKey.get(key)?.push(attendee.id)) byKey.set(key, [attendee.id]);
      });
      return [...byKey.keys()].sort(compare).flatMap((key) => byKey.get(key) ?? []);
    },
  };
}
