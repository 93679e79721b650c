import { defaultEventLanguages } from '#shared/settings/eventLanguages';
import type { Sqlite } from '#electron/database/sqlite';
import { sortKeysFor, type Named, type NameOrder } from '../search/sortKey';
import type { Backlog } from './backlog';
import type { StationState } from './stationState';

/** The order of the names in the list. */
export interface ListOrder extends Backlog {
  /** The function that makes a sort key for the list's current order. */
  sortKeys(): (person: Named) => string;
  /** Starts to sort the list afresh, if it is in another order. A short list is sorted at once. */
  follow(order: NameOrder): void;
}

const rowsPerStep = 500;

const nameOf = ({ event, sortBy }: NameOrder): string => `${event} ${sortBy}`;

export function createListOrder(db: Sqlite, state: StationState): ListOrder {
  const stored = (): NameOrder => state.get('nameOrder') ?? defaultEventLanguages;
  let latest: { name: string; keyOf(person: Named): string } | undefined;

  function sortKeys(): (person: Named) => string {
    const order = stored();
    if (latest?.name !== nameOf(order)) latest = { name: nameOf(order), keyOf: sortKeysFor(order) };
    return latest.keyOf;
  }

  function step(): void {
    const keyOf = sortKeys();
    const people = db.all<Named & { row: number }>(
      `SELECT row, body ->> 'name' AS name, body ->> 'nameReading' AS nameReading,
         body ->> 'firstName' AS firstName, body ->> 'lastName' AS lastName
       FROM (SELECT row, coalesce(pending, confirmed) AS body FROM listed JOIN records USING (row))
       WHERE row > ? ORDER BY row LIMIT ?`,
      ...[state.get('sortedUpTo') ?? 0, rowsPerStep],
    );
    for (const person of people)
      db.run('UPDATE listed SET sort_key = ? WHERE row = ?', keyOf(person), person.row);
    const last = people[rowsPerStep - 1];
    if (last) state.set('sortedUpTo', last.row);
    else state.remove('sortedUpTo');
  }

  return {
    sortKeys,

    follow({ event, sortBy }) {
      if (nameOf({ event, sortBy }) === nameOf(stored())) return;
      state.set('nameOrder', { event, sortBy });
      state.remove('sortedUpTo');
      step();
    },

    hasWork: () => state.get('sortedUpTo') !== undefined,
    step: () => db.transaction(step),
  };
}
