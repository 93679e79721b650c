import { z } from 'zod';
import type { SourceDraft } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import type { ShopClient } from '../shopClient';
import type { ShopTicket, Source, SourceKind } from '../source';
import { listIsGone } from './chosenList';
import { readCatalogue, readLists, type Catalogue, type ReadResource } from './pretixCatalogue';
import { writingTo } from './pretixCheckIns';
import {
  seriesDateSchema,
  seriesDatesOf,
  seriesEventSchema,
  type SeriesDates,
} from './pretixDates';
import { isInCatalogue, orderSchema, ticketsOf, type Order } from './pretixOrders';
import { localised, pageOf, queryOfNext, readAll, shop } from './pretixPages';
import { rootOf, urlBelow } from './shopFields';

const catalogueTtlMs = 10 * minute;

const rootFor = ({ url = 'https://pretix.eu' }: SourceDraft): URL => rootOf(url, 'api/v1');

function open(client: ShopClient, draft: SourceDraft): Source<{ query: string; cursor?: string }> {
  const atOrganiser = (parts: (string | undefined)[], query = {}): URL =>
    urlBelow(rootFor(draft), ['organizers', draft.account, ...parts, ''], query);
  const inEvent = (path: string, query = {}): URL =>
    atOrganiser(['events', draft.event, ...path.split('/')], query);
  const read: ReadResource = (path, result) => readAll(client, inEvent(path), result);
  let known: { catalogue: Catalogue; readAt: number } | undefined;

  async function datesFor(orders: Order[]): Promise<SeriesDates> {
    if (!orders.some(({ positions }) => positions.some(({ subevent }) => subevent)))
      return new Map();
    const { body } = await client.get(atOrganiser(['events', draft.event]), seriesEventSchema);
    return seriesDatesOf(await read('subevents', seriesDateSchema), body.timezone);
  }

  async function catalogueFor(orders: Order[]): Promise<Catalogue> {
    const cached = known && performance.now() - known.readAt < catalogueTtlMs && known.catalogue;
    if (cached && orders.every((order) => isInCatalogue(order, cached))) return cached;
    const catalogue = await readCatalogue(read, draft, await datesFor(orders));
    known = { catalogue, readAt: performance.now() };
    return known.catalogue;
  }

  async function ticketsIn(orders: Order[]): Promise<ShopTicket[]> {
    if (orders.length === 0) return [];
    const catalogue = await catalogueFor(orders);
    const admitsUnpaid = Boolean(draft.admitsUnpaid && catalogue.list?.admitsUnpaid);
    return orders.flatMap((order) => ticketsOf(order, catalogue, admitsUnpaid));
  }

  return {
    lists: () => readLists(read),

    // These sort orders keep a shop order that changes during the pass from being missed between two
    // pages.
    async page(since, place) {
      // Only orders show in the changes, so a reading of everything takes in changed products too.
      if (!since && !place) known = undefined;
      const first = inEvent('orders', {
        ...{ testmode: 'false', include_canceled_positions: 'true' },
        ...(since
          ? { ordering: '-last_modified', modified_since: since }
          : { ordering: 'datetime' }),
      });
      const url = place ? new URL(place.query, first) : first;
      const { body, headers } = await client.get(url, pageOf(orderSchema));
      const cursor = place ? place.cursor : (headers.get('x-page-generated') ?? undefined);
      return {
        tickets: await ticketsIn(body.results),
        pageCount: body.count && body.count / 50,
        next: body.next ? { query: queryOfNext(body.next, first), cursor } : undefined,
        cursor,
      };
    },

    async beginWriting() {
      const { list } = await catalogueFor([]);
      if (list)
        return writingTo(client, (call) => atOrganiser(['checkinrpc', call]), Number(list.id));
      known = undefined;
      throw listIsGone(shop);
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
