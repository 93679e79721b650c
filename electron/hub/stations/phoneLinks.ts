import { setTimeout as sleep } from 'node:timers/promises';
import { listsInUse } from '#shared/checkIn/checkInList';
import { endOfDay } from '#shared/checkIn/validity';
import { untranslated } from '#shared/messages/untranslated';
import type { OpenLink } from '#shared/phones/phoneLink';
import { FoyerError } from '#shared/protocol/problem';
import { day, instantOf, second } from '#shared/time/clock';
import type { Db } from '../database/hubDatabase';
import { readState } from '../storage/hubState';
import { readSection } from '../storage/recordReads';

export async function requireList(db: Db, listId: string): Promise<void> {
  if (listsInUse(await readSection(db, 'lists')).some(({ id }) => id === listId)) return;
  throw new FoyerError('invalid', untranslated('"listId" names no list.'), { field: 'listId' });
}

/** A link is printed ahead, so it lasts until the event is over, and at least a day. */
export async function endOfLink(db: Db, now: string): Promise<string> {
  const { firstDay, lastDay, timeZone } = await readSection(db, 'event');
  const [last, tomorrow] = [lastDay ?? firstDay, instantOf(Date.parse(now) + day)];
  const end = last && endOfDay(last, timeZone);
  return end && end > tomorrow ? end : tomorrow;
}

export async function openLinks(db: Db, now: string): Promise<OpenLink[]> {
  const rows = await db
    .selectFrom('invitations')
    .select(['secret_hash as id', 'list_id as listId', 'expires_at as expiresAt'])
    .where('role', '=', 'door')
    .where('expires_at', '>=', now)
    .orderBy('expires_at')
    .orderBy('secret_hash')
    .execute();
  return rows.map((row) => ({ ...row }));
}

/** The phones that have joined by it stay. */
export async function withdrawLink(db: Db, id: string): Promise<void> {
  await db.deleteFrom('invitations').where('secret_hash', '=', id).execute();
}

export async function hasPhones(db: Db, now: string): Promise<boolean> {
  // A revoked phone counts, since it has to be told.
  const phones = db.selectFrom('stations').select('id').where('role', '=', 'door');
  return Boolean(await phones.executeTakeFirst()) || (await openLinks(db, now)).length > 0;
}

/**
 * The phones' own port, or undefined if the hub has none for them. It is opened within a second or so of the
 * first link, perhaps by another process, so this waits for that.
 */
export async function phonePortOf(db: Db): Promise<number | undefined> {
  const deadline = performance.now() + 8 * second;
  for (;;) {
    const port = await readState(db, 'phonePort');
    if (port !== null || performance.now() > deadline) return port ?? undefined;
    await sleep(100);
  }
}
