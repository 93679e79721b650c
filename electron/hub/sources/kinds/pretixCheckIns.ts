import { z } from 'zod';
import { message, type Message } from '#shared/messages/message';
import { parseJson } from '#shared/protocol/parseJson';
import { minute } from '#shared/time/clock';
import { ShopFailure, type ShopClient } from '../shopClient';
import type { OutgoingFact, WriteFact } from '../source';
import { shop } from './pretixPages';
import { optional } from './shopFields';

const undoWindowMs = 15 * minute;

const verdictSchema = z.object({
  status: z.string(),
  reason: optional(z.string().regex(/^[a-z_]{1,20}$/)),
});

/** pretix names each field of a request that it rejects, with a list of sentences. */
const rejects = (field: string, body: unknown): boolean =>
  z.object({ [field]: z.array(z.unknown()) }).safeParse(body).success;

/** `urlOf` gives the address of one of pretix's `checkinrpc` calls. */
export function writingTo(
  client: ShopClient,
  urlOf: (call: string) => URL,
  listId: number,
): WriteFact {
  async function call(name: string, json: object): Promise<{ status: number; body: unknown }> {
    const { status, text } = await client.send(urlOf(name), {
      method: 'POST',
      json: { ...json, lists: [listId] },
      expects: [400, 403, 404],
    });
    const body = parseJson(text);
    // To a key that may not check in, the list looks like one that has been deleted. That is no verdict on
    // this check-in, so the batch ends and everything goes on waiting.
    if (status === 403 || (status === 400 && rejects('lists', body)))
      throw new ShopFailure(message('source.failure.mayNotCheckIn', { shop }), { needsKey: true });
    return { status, body };
  }

  /** The fact's id is sent as the nonce, so pretix records the check-in once however often it is sent. */
  async function redeem({ code, fact }: OutgoingFact): Promise<Message | undefined> {
    const { status, body } = await call('redeem', {
      ...{ secret: code, type: fact.kind === 'in' ? 'entry' : 'exit' },
      ...{ datetime: fact.at, nonce: fact.id, force: true, questions_supported: false },
    });
    // An unusable code is the fault of this one ticket, and must not hold up the others.
    if (rejects('secret', body)) return message('source.refusal.checkIn', { reason: 'invalid' });
    const verdict = verdictSchema.safeParse(body).data;
    if (!verdict)
      throw status < 400
        ? client.malformed()
        : new ShopFailure(message('source.failure.status', { shop, status }));
    return verdict.status === 'ok'
      ? undefined
      : message('source.refusal.checkIn', { reason: verdict.reason ?? String(status) });
  }

  async function annul({ fact, undone }: OutgoingFact): Promise<Message | undefined> {
    if (!undone?.stationId)
      return undone?.stationName === shop ? message('source.refusal.notOurs') : undefined;
    const { status, body } = await call('annul', { nonce: undone.id, datetime: fact.at });
    if (status < 400 && !verdictSchema.safeParse(body).success) throw client.malformed();
    // A 404 in JSON is for a check-in that pretix never had. A web page is from a version that has no undo.
    const isUnknown = status === 404 && body !== undefined;
    // pretix calls a check-in unsuccessful once it is annulled, and has no code for that.
    const isAnnulled = Array.isArray(body) && String(body[0]).includes('unsuccessful');
    if (status < 400 || isUnknown || isAnnulled) return undefined;
    const isLate = Date.parse(fact.at ?? '') - Date.parse(undone.at ?? '') > undoWindowMs;
    return message(isLate ? 'source.refusal.lateUndo' : 'source.refusal.undo');
  }

  return (outgoing) => (outgoing.fact.kind === 'undo' ? annul(outgoing) : redeem(outgoing));
}
