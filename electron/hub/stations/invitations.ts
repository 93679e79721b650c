import { randomBytes } from 'node:crypto';
import {
  secretLength,
  toCodeLetters,
  type Invitation,
  type JoinResult,
} from '#shared/protocol/joining';
import type { Role } from '#shared/protocol/roles';
import { instantOf, minute } from '#shared/time/clock';
import { digestOf } from '#electron/database/digest';
import type { Db } from '#electron/database/hubDatabase';
import { readLog } from '../storage/recordReads';
import { enrol } from './stationStore';

const lifetime = 10 * minute;

export async function invite(db: Db, role: Role, now: string): Promise<Invitation> {
  const secret = toCodeLetters(randomBytes(secretLength), secretLength);
  const expiresAt = instantOf(Date.parse(now) + lifetime);
  await db.deleteFrom('invitations').where('expires_at', '<', now).execute();
  await db
    .insertInto('invitations')
    .values({ secret_hash: digestOf(secret), role, expires_at: expiresAt })
    .execute();
  return { secret, expiresAt };
}

/** Uses up an invitation. Undefined if it is wrong, used or out of date. */
export async function redeemInvitation(
  db: Db,
  { secret, name }: { secret: string; name: string },
  now: string,
): Promise<JoinResult | undefined> {
  const invitation = await db
    .deleteFrom('invitations')
    .where('secret_hash', '=', digestOf(secret))
    .where('expires_at', '>=', now)
    .returning('role')
    .executeTakeFirst();
  if (!invitation) return undefined;
  const enrolled = await enrol(db, { name, role: invitation.role }, now);
  return { ...enrolled, eventId: (await readLog(db)).event_id };
}
