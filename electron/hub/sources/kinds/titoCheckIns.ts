import { z } from 'zod';
import { message } from '#shared/messages/message';
import { parseJson } from '#shared/protocol/parseJson';
import type { ShopClient } from '../shopClient';
import type { ShopTicket, WriteFact } from '../source';
import { latestOf, optional, shopId, time } from './shopFields';

const checkInSchema = z.object({
  uuid: z.string().regex(/^[\w-]+$/),
  ticket_id: shopId,
  created_at: time,
  deleted_at: time,
});
export type TitoCheckIn = z.infer<typeof checkInSchema>;

const pageSize = 1_000;
const maxPages = 1_000;

/** `list` is the address of a check-in list, which is also its credential. */
export async function readCheckIns(client: ShopClient, list: string): Promise<TitoCheckIn[]> {
  const request = { withoutKey: true };
  const listSchema = z.object({ total_checkin_pages: optional(z.number()) });
  const { body } = await client.get(new URL(list), listSchema, request);
  const all: TitoCheckIn[] = [];
  // Reads every check-in, because Tito's docs do not give the format of `since`.
  for (let page = 1; page <= maxPages; page++) {
    const url = new URL(`${list}/checkins?page=${page}`);
    const { body: found } = await client.get(url, z.array(checkInSchema), request);
    all.push(...found);
    if (page >= (body.total_checkin_pages ?? 0) && found.length < pageSize) return all;
  }
  throw client.malformed();
}

/** The tickets whose check-ins changed at or after `since`, with those that stand, and the latest change. */
export function changedCheckIns(
  all: TitoCheckIn[],
  since: string,
): { tickets: ShopTicket[]; latest: string } {
  const changedAt = all.map(({ created_at, deleted_at }) => latestOf([created_at, deleted_at]));
  const tickets = new Map<string, ShopTicket & Required<Pick<ShopTicket, 'passages'>>>();
  const changed = all.filter((_, at) => (changedAt[at] ?? '') >= since.replace('Z', ''));
  for (const { ticket_id: id } of changed)
    tickets.set(id, { id, details: {}, passages: [], onlyIfKnown: true });
  for (const { ticket_id, created_at, deleted_at } of all)
    if (!deleted_at) tickets.get(ticket_id)?.passages.push({ kind: 'in', at: created_at ?? null });
  return { tickets: [...tickets.values()], latest: latestOf(changedAt) };
}

/**
 * Tito keeps one check-in per ticket, and has no exits and no idempotency key. So a batch begins with
 * Tito's `existing` check-ins, and any failure ends the batch.
 */
export function writingTo(client: ShopClient, list: string, existing: TitoCheckIn[]): WriteFact {
  const activeCheckIns = new Map<string, string>();
  for (const { ticket_id, uuid, deleted_at } of existing)
    if (!deleted_at) activeCheckIns.set(ticket_id, uuid);

  return async ({ ticketId, fact, hasArrived }) => {
    const uuid = activeCheckIns.get(ticketId);
    if (fact.kind === 'undo' && uuid && !hasArrived) {
      await client.send(new URL(`${list}/checkins/${uuid}`), {
        method: 'DELETE',
        withoutKey: true,
        expects: [404],
      });
      activeCheckIns.delete(ticketId);
    }
    if (fact.kind !== 'in' || uuid) return undefined;
    const { status, text } = await client.send(new URL(`${list}/checkins`), {
      ...{ method: 'POST', withoutKey: true, expects: [400, 404, 409, 422] },
      json: { checkin: { ticket_id: Number(ticketId) } },
    });
    if (status >= 400) return message('source.refusal.checkIn', { reason: String(status) });
    const made = checkInSchema.safeParse(parseJson(text)).data;
    if (!made) throw client.malformed();
    activeCheckIns.set(ticketId, made.uuid);
    return undefined;
  };
}
