import { canonicalJson } from '#shared/merge/choose';
import type { Db } from '../database/hubDatabase';
import { readStationCopies, type StationCopy } from '../failover/standby/copyPage';
import { readRoster } from '../failover/roster/rosterStore';
import { readAll } from '../storage/recordReads';

/**
 * Takes in another hub's stations, with the hashes of their tokens. One that is known here changes
 * only if the other `isNewer`. A revocation holds whoever made it.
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
