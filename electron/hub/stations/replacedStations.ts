import type { Db } from '../database/hubDatabase';

/**
 * The stations that have joined again: a later one has their name and role, and they have not been heard
 * since it joined. A name proves nothing, so their tokens stay good, and one that is heard again is back.
 */
export async function replacedStationIds(db: Db): Promise<Set<string>> {
  const rows = await db
    .selectFrom('stations as earlier')
    .innerJoin('stations as later', (join) =>
      join
        .onRef('later.name', '=', 'earlier.name')
        .onRef('later.role', '=', 'earlier.role')
        .onRef('later.created_at', '>', 'earlier.created_at')
        .onRef('later.created_at', '>=', 'earlier.last_contact_at'),
    )
    // A script has no format.
    .where('later.format', 'is not', null)
    .where('later.revoked_at', 'is', null)
    .select('earlier.id')
    .execute();
  return new Set(rows.map(({ id }) => id));
}
