import { randomBytes } from 'node:crypto';
import { linkSecretLength } from '#shared/phones/phoneLink';
import {
  secretLength,
  toCodeLetters,
  type Invitation,
  type InvitationRequest,
  type JoinRequest,
  type JoinResult,
} from '#shared/protocol/joining';
import { instantOf, minute } from '#shared/time/clock';
import { digestOf } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { addStandby, readRoster, requireRoomForStandby } from '../failover/roster/rosterStore';
import { readLog, readRecord } from '../storage/recordReads';
import { endOfLink, requireList } from './phoneLinks';
import { enrol, findStation } from './stationStore';

const lifetime = 10 * minute;

/** Makes a join code's secret, or for the role `door` that of a link which serves any number of phones. */
export async function invite(
  db: Db,
  { role, standby, listId }: InvitationRequest,
  now: string,
): Promise<Invitation> {
  if (standby) requireRoomForStandby(await readRoster(db));
  if (listId) await requireList(db, listId);
  const length = role === 'door' ? linkSecretLength : secretLength;
  const secret = toCodeLetters(randomBytes(length), length);
  const expiresAt =
    role === 'door' ? await endOfLink(db, now) : instantOf(Date.parse(now) + lifetime);
  await db.deleteFrom('invitations').where('expires_at', '<', now).execute();
  await db
    .insertInto('invitations')
    .values({
      secret_hash: digestOf(secret),
      role,
      expires_at: expiresAt,
      standby: standby ? 1 : 0,
      list_id: listId,
    })
    .execute();
  return { secret, expiresAt };
}

export async function isInviting(db: Db, now: string): Promise<boolean> {
  const open = db
    .selectFrom('invitations')
    .select('role')
    .where('expires_at', '>=', now)
    .where('role', '<>', 'door');
  return Boolean(await open.executeTakeFirst());
}

async function isFree(db: Db, id: string): Promise<boolean> {
  const { host } = await readRoster(db);
  return (
    id !== host.id && !(await findStation(db, id)) && !(await readRecord(db, 'revocation', id))
  );
}

/** Uses up an invitation, unless it is the phones' link. Undefined if it is wrong, used or out of date. */
export async function redeemInvitation(
  db: Db,
  { secret, name, previousId }: JoinRequest,
  now: string,
): Promise<JoinResult | undefined> {
  const invitation = await db
    .selectFrom('invitations')
    .where('secret_hash', '=', digestOf(secret))
    .where('expires_at', '>=', now)
    .select(['secret_hash', 'role', 'standby', 'list_id'])
    .executeTakeFirst();
  if (!invitation) return undefined;
  const { secret_hash, role, list_id } = invitation;
  if (role !== 'door')
    await db.deleteFrom('invitations').where('secret_hash', '=', secret_hash).execute();
  const id =
    previousId && role !== 'door' && (await isFree(db, previousId)) ? previousId : undefined;
  const enrolled = await enrol(db, { id, name, role, listId: list_id ?? undefined }, now);
  if (invitation.standby) await addStandby(db, enrolled.station);
  return { ...enrolled, eventId: (await readLog(db)).event_id };
}
