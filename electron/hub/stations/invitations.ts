import { randomBytes } from 'node:crypto';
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
import { enrol, findStation } from './stationStore';

const lifetime = 10 * minute;

export async function invite(
  db: Db,
  { role, standby }: InvitationRequest,
  now: string,
): Promise<Invitation> {
  if (standby) requireRoomForStandby(await readRoster(db));
  const secret = toCodeLetters(randomBytes(secretLength), secretLength);
  const expiresAt = instantOf(Date.parse(now) + lifetime);
  await db.deleteFrom('invitations').where('expires_at', '<', now).execute();
  await db
    .insertInto('invitations')
    .values({
      secret_hash: digestOf(secret),
      role,
      expires_at: expiresAt,
      standby: standby ? 1 : 0,
    })
    .execute();
  return { secret, expiresAt };
}

export async function isInviting(db: Db, now: string): Promise<boolean> {
  const open = db.selectFrom('invitations').select('role').where('expires_at', '>=', now);
  return Boolean(await open.executeTakeFirst());
}

async function isFree(db: Db, id: string): Promise<boolean> {
  const { host } = await readRoster(db);
  return (
    id !== host.id && !(await findStation(db, id)) && !(await readRecord(db, 'revocation', id))
  );
}

/** Uses up an invitation. Undefined if it is wrong, used or out of date. */
export async function redeemInvitation(
  db: Db,
  { secret, name, previousId }: JoinRequest,
  now: string,
): Promise<JoinResult | undefined> {
  const invitation = await db
    .deleteFrom('invitations')
    .where('secret_hash', '=', digestOf(secret))
    .where('expires_at', '>=', now)
    .returning(['role', 'standby'])
    .executeTakeFirst();
  if (!invitation) return undefined;
  const id = previousId && (await isFree(db, previousId)) ? previousId : undefined;
  const enrolled = await enrol(db, { id, name, role: invitation.role }, now);
  if (invitation.standby) await addStandby(db, enrolled.station);
  return { ...enrolled, eventId: (await readLog(db)).event_id };
}
