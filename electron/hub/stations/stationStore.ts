import { randomBytes, randomUUID } from 'node:crypto';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Role, StationEntry, StationIdentity } from '#shared/protocol/roles';
import { digestOf } from '#electron/database/digest';
import type { Db } from '#electron/database/hubDatabase';

/** Adds a station, or gives a known one a new token. Only the token's hash is kept. */
export async function enrol(
  db: Db,
  { id = randomUUID(), name, role }: { id?: string; name: string; role: Role },
  now: string,
): Promise<{ token: string; station: StationIdentity }> {
  // 256 random bits cannot be guessed, so a fast hash is enough.
  const token = `foyer_${randomBytes(32).toString('base64url')}`;
  const token_hash = digestOf(token);
  const station = await db
    .insertInto('stations')
    .values({ id, name, role, token_hash, created_at: now, waiting: 0 })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ token_hash }))
    .returning(['id', 'name', 'role'])
    .executeTakeFirstOrThrow();
  return { token, station: { ...station } };
}

export async function stationWithToken(db: Db, token: string): Promise<StationIdentity> {
  const row = await db
    .selectFrom('stations')
    .select(['id', 'name', 'role', 'revoked_at'])
    .where('token_hash', '=', digestOf(token))
    .executeTakeFirst();
  if (!row) throw new FoyerError('unauthorised', message('problem.station.unknownToken'));
  const { revoked_at, ...station } = row;
  if (revoked_at) throw new FoyerError('revoked', message('problem.station.revoked'));
  return station;
}

export async function listStations(db: Db): Promise<StationEntry[]> {
  const rows = await db
    .selectFrom('stations')
    .selectAll()
    .orderBy('created_at')
    .orderBy('id')
    .execute();
  return rows.map(({ id, name, role, waiting, last_contact_at, revoked_at }) => ({
    id,
    name,
    role,
    waiting,
    lastContactAt: last_contact_at,
    revoked: revoked_at !== null,
  }));
}

export async function requireStation(db: Db, id: string): Promise<void> {
  const station = await db
    .selectFrom('stations')
    .select('id')
    .where('id', '=', id)
    .executeTakeFirst();
  if (!station) throw new FoyerError('not-found', message('problem.station.unknown'));
}

export async function renameStation(db: Db, id: string, name: string): Promise<void> {
  await requireStation(db, id);
  await db.updateTable('stations').set({ name }).where('id', '=', id).execute();
}
