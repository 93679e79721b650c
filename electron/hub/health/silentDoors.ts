import { limits } from '#shared/protocol/fields';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { doorRoles } from '#shared/protocol/roles';
import { hour, instantOf, second } from '#shared/time/clock';
import type { Db } from '../database/hubDatabase';
import { replacedStationIds } from '../stations/replacedStations';

/** A station in touch polls at least this often, and its contact takes a moment to be saved. */
const silentAfterMs = (limits.pollSeconds + 10) * second;
/** A door that has been silent for longer is taken to be out of use. */
const forgottenAfterMs = 12 * hour;

export async function silentDoors(
  db: Db,
  hostId: string,
  now: number,
): Promise<HubHealth['silent']> {
  const replaced = await replacedStationIds(db);
  const heard = await db
    .selectFrom('stations')
    .select(['id', 'name', 'last_contact_at as heardAt'])
    .where('id', '<>', hostId)
    .where('role', 'in', doorRoles)
    .where('revoked_at', 'is', null)
    // A script has no format.
    .where('format', 'is not', null)
    .where('last_contact_at', '>', instantOf(now - forgottenAfterMs))
    .orderBy('last_contact_at', 'desc')
    .execute();
  const doors = heard.filter(({ id }) => !replaced.has(id));
  const silent = doors.filter(({ heardAt }) => (heardAt ?? '') < instantOf(now - silentAfterMs));
  const since = silent[0]?.heardAt;
  if (!since) return undefined;
  return { names: silent.map(({ name }) => name), since, areAll: silent.length === doors.length };
}
