import { z } from 'zod';
import { message, type Message } from '#shared/messages/message';
import { parseJson } from '#shared/protocol/parseJson';
import type { SourceDraft } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import { ShopFailure, type ShopClient } from '../shopClient';
import type { OutgoingFact, Source, SourceKind } from '../source';
import { chosenList } from './chosenList';
import {
  itemSchema,
  localised,
  orderSchema,
  questionSchema,
  ticketsOf,
  type Catalogue,
  type Order,
} from './pretixOrders';
import { flag, optional, rootOf, shopId, urlBelow } from './shopFields';

const shop = 'pretix';
const undoWindowMs = 15 * minute;
const catalogueTtlMs = 10 * minute;
const maxCataloguePages = 200;

const rootFor = ({ url = 'https://pretix.eu' }: SourceDraft): URL => rootOf(url, 'api/v1');

const pageOf = <T>(
  result: z.ZodType<T>,
): z.ZodType<{ count?: number; next: string | null; results: T[] }> =>
  z.object({ count: optional(z.number()), next: z.url().nullable(), results: z.array(result) });

/** Uses only the query of a `next` link, so that the API key is never sent to another address. */
function queryOfNext(next: string, asked: URL): string {
  const { hostname, search } = new URL(next);
  if (hostname !== asked.hostname)
    throw new ShopFailure(message('source.failure.elsewhere', { shop }));
  return search;
}

async function readAll<T>(client: ShopClient, first: URL, result: z.ZodType<T>): Promise<T[]> {
  const all: T[] = [];
  for (let url = first, pages = 0; pages < maxCataloguePages; pages++) {
    const { results, next } = (await client.get(url, pageOf(result))).body;
    all.push(...results);
    if (!next) return all;
    url = new URL(queryOfNext(next, first), first);
  }
  throw client.malformed();
}

/** Gives an empty list if the API key may not read a resource that only supplies display names. */
const emptyIfForbidden = (error: unknown): never[] => {
  if (error instanceof ShopFailure && error.remedy.startsOver) return [];
  throw error;
};

const redeemResultSchema = z.object({
  status: z.string(),
  reason: optional(z.string().regex(/^[a-z_]{1,20}$/)),
});

function open(client: ShopClient, draft: SourceDraft): Source<{ query: string; cursor?: string }> {
  const organiser = ['organizers', draft.account];
  const inEvent = (what: string, query = {}): URL =>
    urlBelow(rootFor(draft), [...organiser, 'events', draft.event, what, ''], query);
  let known: (Catalogue & { readAt: number }) | undefined;

  async function lists(): Promise<{ id: string; name: string }[]> {
    const listSchema = z.object({ id: shopId, name: localised, all_products: flag });
    const found = await readAll(client, inEvent('checkinlists'), listSchema);
    return found
      .sort((a, b) => Number(b.all_products ?? true) - Number(a.all_products ?? true))
      .map(({ id, name }) => ({ id, name }));
  }

  async function catalogueFor(orders: Order[]): Promise<Catalogue> {
    const isCurrent = ({ items, questions, readAt }: NonNullable<typeof known>): boolean =>
      performance.now() - readAt < catalogueTtlMs &&
      orders
        .flatMap(({ positions }) => positions)
        .every(
          ({ item, answers = [] }) =>
            (items.length === 0 || items.some(({ id }) => id === item)) &&
            (questions.length === 0 ||
              answers.every(({ question }) => questions.some(({ id }) => id === question))),
        );
    if (known && isCurrent(known)) return known;
    known = {
      items: await readAll(client, inEvent('items'), itemSchema).catch(emptyIfForbidden),
      questions: await readAll(client, inEvent('questions'), questionSchema).catch(
        emptyIfForbidden,
      ),
      listId: chosenList(await lists().catch(emptyIfForbidden), draft)?.id,
      readAt: performance.now(),
    };
    return known;
  }

  const call = (what: string, json: object): ReturnType<ShopClient['send']> =>
    client.send(urlBelow(rootFor(draft), [...organiser, 'checkinrpc', what, '']), {
      method: 'POST',
      json,
      expects: [400, 404],
    });

  /** The fact's id is sent as the nonce, so pretix records the check-in once however often it is sent. */
  async function redeem(
    { code, fact }: OutgoingFact,
    listId: number,
  ): Promise<Message | undefined> {
    const { text, status } = await call('redeem', {
      ...{ secret: code, lists: [listId], type: fact.kind === 'in' ? 'entry' : 'exit' },
      ...{ datetime: fact.at, nonce: fact.id, force: true, questions_supported: false },
    });
    const verdict = redeemResultSchema.safeParse(parseJson(text)).data;
    if (!verdict && status !== 400) throw client.malformed();
    return verdict?.status === 'ok'
      ? undefined
      : message('source.refusal.checkIn', { reason: verdict?.reason ?? String(status) });
  }

  /** pretix answers 404 for an unknown check-in, and 400 for one that is annulled or too old. */
  async function annul(
    { fact, undone }: OutgoingFact,
    listId: number,
  ): Promise<Message | undefined> {
    if (!undone?.stationId)
      return undone?.stationName === shop ? message('source.refusal.notOurs') : undefined;
    const { status } = await call('annul', {
      nonce: undone.id,
      lists: [listId],
      datetime: fact.at,
    });
    const isLate = Date.parse(fact.at ?? '') - Date.parse(undone.at ?? '') > undoWindowMs;
    return status === 400 && isLate ? message('source.refusal.lateUndo') : undefined;
  }

  return {
    lists,

    // These sort orders keep a shop order that changes during the pass from being missed between two
    // pages.
    async page(since, place) {
      const first = inEvent('orders', {
        ...{ testmode: 'false', include_canceled_positions: 'true' },
        ...(since
          ? { ordering: '-last_modified', modified_since: since }
          : { ordering: 'datetime' }),
      });
      const url = place ? new URL(place.query, first) : first;
      const { body, headers } = await client.get(url, pageOf(orderSchema));
      const cursor = place ? place.cursor : (headers.get('x-page-generated') ?? undefined);
      const catalogue = body.results.length > 0 ? await catalogueFor(body.results) : undefined;
      return {
        tickets: body.results.flatMap((order) => (catalogue ? ticketsOf(order, catalogue) : [])),
        pageCount: body.count && body.count / 50,
        next: body.next ? { query: queryOfNext(body.next, first), cursor } : undefined,
        cursor,
      };
    },

    async beginWriting() {
      const listId = Number((await catalogueFor([])).listId);
      if (!listId) throw new ShopFailure(message('source.failure.noList', { shop }));
      return (outgoing) =>
        outgoing.fact.kind === 'undo' ? annul(outgoing, listId) : redeem(outgoing, listId);
    },
  };
}

const namedSchema = z.object({ slug: z.string(), name: localised });

export const pretix: SourceKind = {
  name: shop,
  rateLimit: { attempts: 300, window: minute },
  keyHeaders: (key) => ({ authorization: `Token ${key}` }),
  hasAccounts: true,
  keepsTimes: true,
  open,

  async events(client, draft) {
    const root = rootFor(draft);
    const accounts = draft.account
      ? [{ slug: draft.account }]
      : await readAll(client, urlBelow(root, ['organizers', '']), namedSchema);
    const events = [];
    for (const { slug: account } of accounts) {
      const url = urlBelow(root, ['organizers', account, 'events', '']);
      for (const { slug, name } of await readAll(client, url, namedSchema))
        events.push({ account, event: slug, name: name || slug });
    }
    return events;
  },
};
