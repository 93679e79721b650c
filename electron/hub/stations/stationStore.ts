import { randomBytes, randomUUID } from 'node:crypto';
import { message } from '#shared/messages/message';
import { currentFormat } from '#shared/protocol/format';
import { FoyerError } from '#shared/protocol/problem';
import { isRoleKnownTo, type StationEntry, type StationIdentity } from '#shared/protocol/roles';
import type { Standby } from '#shared/protocol/roster';
import { digestOf } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { changeRoster, rosterOf, wakeStandbys } from '../failover/roster/rosterStore';
import { readLog } from '../storage/recordReads';
import { replacedStationIds } from './replacedStations';

/** Adds a station, or gives a known one a new token. Only the token's hash is kept. */
export async function enrol(
  db: Db,
  { id = randomUUID(), name, role, listId }: Omit<StationIdentity, 'id'> & { id?: string },
  now: string,
): Promise<{ token: string; station: StationIdentity }> {
  // 256 random bits cannot be guessed, so a fast hash is enough.
  const token = `foyer_${randomBytes(32).toString('base64url')}`;
  const token_hash = digestOf(token);
  const station = await db
    .insertInto('stations')
    .values({ id, name, role, token_hash, created_at: now, waiting: 0, list_id: listId })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ token_hash }))
    .returning(['id', 'name', 'role'])
    .executeTakeFirstOrThrow();
  await wakeStandbys(db);
  return { token, station: { ...station, ...(listId && { listId }) } };
}

export async function stationWithToken(db: Db, token: string): Promise<StationIdentity> {
  const row = await db
    .selectFrom('stations')
    .select(['id', 'name', 'role', 'revoked_at', 'list_id'])
    .where('token_hash', '=', digestOf(token))
    .executeTakeFirst();
  if (!row) throw new FoyerError('unauthorised', message('problem.station.unknownToken'));
  const { revoked_at, list_id: listId, ...station } = row;
  if (revoked_at) throw new FoyerError('revoked', message('problem.station.revoked'));
  return listId ? { ...station, listId } : station;
}

/** Every station, except those whose role the asking station's format does not know. */
export async function listStations(db: Db, readerId?: string): Promise<StationEntry[]> {
  const rows = await db
    .selectFrom('stations')
    .selectAll()
    .orderBy('created_at')
    .orderBy('id')
    .execute();
  const log = await readLog(db);
  const { host, standbys } = rosterOf(log);
  const replaced = await replacedStationIds(db);
  const readerFormat = rows.find(({ id }) => id === readerId)?.format ?? currentFormat;
  return rows
    .filter(({ role }) => isRoleKnownTo(readerFormat, role))
    .map(({ id, name, role, waiting, ...row }) => {
      const standby = standbys.find((each) => each.id === id);
      const behind = Math.max(0, log.seq - (row.copied_seq ?? 0));
      return {
        id,
        name,
        role,
        waiting,
        listId: row.list_id ?? undefined,
        format: row.format ?? undefined,
        version: row.version ?? undefined,
        lastContactAt: row.last_contact_at,
        revoked: row.revoked_at !== null,
        ...(replaced.has(id) && id !== host.id && { replaced: true }),
        isHost: id === host.id,
        standby: standby && {
          copy: row.copied_at && standby.pin ? { at: row.copied_at, behind } : null,
          isFormerHost: standby.formerHost !== undefined,
        },
      };
    });
}

type KnownStation = StationIdentity & { revoked_at: string | null };

export function findStation(db: Db, id: string): Promise<KnownStation | undefined> {
  const stations = db.selectFrom('stations').select(['id', 'name', 'role', 'revoked_at']);
  return stations.where('id', '=', id).executeTakeFirst();
}

export async function requireStation(db: Db, id: string): Promise<KnownStation> {
  const station = await findStation(db, id);
  if (!station) throw new FoyerError('not-found', message('problem.station.unknown'));
  return station;
}

export async function renameStation(db: Db, id: string, name: string): Promise<void> {
  await requireStation(db, id);
  await db.updateTable('stations').set({ name }).where('id', '=', id).execute();
  const renamed = <M extends Standby>(member: M): M =>
    member.id === id ? { ...member, name } : member;
  await changeRoster(db, (roster) => ({
    ...roster,
    host: renamed(roster.host),
    standbys: roster.standbys.map(renamed),
  }));
  await wakeStandbys(db);
}

/** How a hub without a screen is listed among the stations, once it no longer hosts. */
export const unnamedHub = 'Hub';

/** Enrols a host or a former host afresh, so that this entry wins where two hubs' stations are merged. */
export async function enrolOrganiser(
  db: Db,
  { id, name }: Pick<Standby, 'id' | 'name'>,
  now: string,
): Promise<string> {
  const { token } = await enrol(db, { id, name: name ?? unnamedHub, role: 'organiser' }, now);
  await db
    .updateTable('stations')
    .set({ role: 'organiser', created_at: now })
    .where('id', '=', id)
    .execute();
  return token;
}
