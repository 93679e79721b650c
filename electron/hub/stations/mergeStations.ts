import { z } from 'zod';
import { canonicalJson } from '#shared/merge/choose';
import { instantSchema } from '#shared/protocol/fields';
import { stationIdentitySchema } from '#shared/protocol/roles';
import type { Db } from '../database/hubDatabase';
import { readRoster } from '../failover/roster/rosterStore';
import { readAll } from '../storage/recordReads';

/** A station as one hub tells another of it. */
export const stationCopySchema = stationIdentitySchema.omit({ listId: true }).extend({
  list_id: z.string().nullable().default(null),
  token_hash: z.string(),
  created_at: instantSchema,
  revoked_at: instantSchema.nullable(),
});
type StationCopy = z.infer<typeof stationCopySchema>;

export async function readStationCopies(db: Db): Promise<StationCopy[]> {
  const rows = await db.selectFrom('stations').select(stationCopySchema.keyof().options).execute();
  return rows.map((row) => ({ ...row }));
}

/**
 * Merges another hub's stations, with the hashes of their tokens. A known station changes only if the
 * other version `isNewer`. A revocation on either side holds.
 */
export async function mergeStations(
  db: Db,
  stations: StationCopy[],
  isNewer: (theirs: StationCopy, mine: StationCopy) => boolean,
): Promise<void> {
  const known = new Map((await readStationCopies(db)).map((station) => [station.id, station]));
  const revocations = new Map(
    (await readAll(db, 'revocation')).map(({ id, revokedAt }) => [id, revokedAt]),
  );
  const { host } = await readRoster(db);
  for (const theirs of stations) {
    const mine = known.get(theirs.id);
    const revokedAt = mine?.revoked_at ?? theirs.revoked_at ?? revocations.get(theirs.id) ?? null;
    const station = {
      ...(mine && !isNewer(theirs, mine) ? mine : theirs),
      revoked_at: theirs.id === host.id ? null : revokedAt,
    };
    if (mine && canonicalJson(station) === canonicalJson(mine)) continue;
    await db
      .insertInto('stations')
      .values({ ...station, waiting: 0 })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(station))
      .execute();
  }
}
