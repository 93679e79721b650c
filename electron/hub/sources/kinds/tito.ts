import { z } from 'zod';
import { message } from '#shared/messages/message';
import type { ShopList, SourceDraft } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import { digestOf } from '#electron/database/digest';
import type { ExternalResponse } from '../../http/externalRequest';
import { ShopFailure, undefinedIfRefused, type ShopClient } from '../shopClient';
import type { Source, SourceKind, SourcePage } from '../source';
import { chosenList, likeliestFirst, listIsGone } from './chosenList';
import {
  answeredAt,
  flag,
  latestOf,
  nextSince,
  optional,
  rootOf,
  shopId,
  text,
  urlBelow,
  type PassTimes,
} from './shopFields';
import { changedCheckIns, readCheckIns, writingTo, type TitoCheckIn } from './titoCheckIns';
import {
  isUnpaid,
  registrationSchema,
  ticketOf,
  ticketSchema,
  type TitoTicket,
} from './titoTickets';

const shop = 'Tito';
const catalogueTtlMs = 10 * minute;
const maxPages = 200;

const rootFor = ({ url = 'https://api.tito.io' }: SourceDraft): URL => rootOf(url, 'v3');

const pagingSchema = z.looseObject({
  meta: z.object({ next_page: z.int().nullable(), total_pages: optional(z.number()) }),
});

type Paging = Pick<z.infer<typeof pagingSchema>, 'meta'>;

const listSchema = z.object({
  ...{ id: shopId, slug: z.string().regex(/^[\w-]+$/), title: text },
  ...{ expired: flag, hide_unpaid: flag, tickets_count: optional(z.number()) },
});

/** A list's slug is a credential, so it is never stored or shown. */
type TitoList = ShopList & { slug: string };

interface Catalogue {
  /** The check-in list that stands for the main entrance. */
  list: TitoList | undefined;
  /** Each question's title, by its id. */
  questions: Map<string, string>;
}

/** The position within a pass, which reads the pages of tickets and then the check-ins. */
interface Place extends PassTimes {
  page: number | 'check-ins';
  /** A digest of which orders were unpaid when the pass began. */
  unpaid: string;
}

function open(client: ShopClient, draft: SourceDraft): Source<Place> {
  let known: (Catalogue & { readAt: number }) | undefined;

  function readPage<T>(
    what: string,
    item: z.ZodType<T>,
    page: number,
    query = {},
  ): Promise<{ body: Paging & { items: T[] }; headers: ExternalResponse['headers'] }> {
    const paging = { version: '3.1', 'page[size]': '1000', 'page[number]': String(page) };
    const url = urlBelow(rootFor(draft), [draft.account, draft.event, what], {
      ...paging,
      ...query,
    });
    const schema = pagingSchema
      .transform(({ meta, [what]: items }): unknown => ({ meta, items }))
      .pipe(z.object({ ...pagingSchema.shape, items: z.array(item) }));
    return client.get(url, schema);
  }

  async function readAll<T>(what: string, item: z.ZodType<T>, query = {}): Promise<T[]> {
    const all: T[] = [];
    for (let page = 1; page <= maxPages; page++) {
      const { items, meta } = (await readPage(what, item, page, query)).body;
      all.push(...items);
      if (!meta.next_page) return all;
    }
    throw client.malformed();
  }

  async function readLists(): Promise<TitoList[]> {
    const lists = (await readAll('checkin_lists', listSchema)).filter(({ expired }) => !expired);
    return likeliestFirst(lists, ({ tickets_count = 0 }) => tickets_count).map(
      ({ id, title, slug, hide_unpaid }) => ({
        id,
        slug,
        name: title ?? id,
        admitsUnpaid: hide_unpaid === false,
      }),
    );
  }

  async function catalogueFor(tickets: TitoTicket[]): Promise<Catalogue> {
    const asked = tickets.flatMap(({ answers = [] }) =>
      answers.map(({ question_id }) => question_id),
    );
    const cached = known && performance.now() - known.readAt < catalogueTtlMs && known;
    if (cached && asked.every((id) => cached.questions.has(id))) return cached;
    const questions = await readAll('questions', z.object({ id: shopId, title: text }));
    known = {
      list: chosenList(await readLists(), draft),
      questions: new Map(questions.map(({ id, title }) => [id, title ?? id])),
      readAt: performance.now(),
    };
    return known;
  }

  /** The chosen list's address and its check-ins. Undefined if it has expired or been deleted. */
  async function readList(): Promise<{ url: string; checkIns: TitoCheckIn[] } | undefined> {
    const { list } = await catalogueFor([]);
    const { origin, hostname } = rootFor(draft);
    const host = hostname === 'api.tito.io' ? 'https://checkin.tito.io' : origin;
    const url = `${host}/checkin_lists/${list?.slug}`;
    const checkIns = list && (await readCheckIns(client, url).catch(undefinedIfRefused));
    // The lists are read afresh next time, since the organiser may be making one.
    if (!checkIns) known = undefined;
    return checkIns && { url, checkIns };
  }

  async function digestOfUnpaid(): Promise<string> {
    const found = await readAll('registrations', registrationSchema, {
      'search[states][]': 'unpaid',
    });
    return digestOf(
      found
        .filter(isUnpaid)
        .map(({ id }) => id)
        .sort()
        .join(),
    );
  }

  async function ticketPage(
    since: string | undefined,
    place: Partial<PassTimes> & { page: number; unpaid: string },
  ): Promise<SourcePage<Place>> {
    const { body, headers } = await readPage('tickets', ticketSchema, place.page, {
      expand: 'release,registration,answers',
      // Void and archived tickets are hidden unless they are asked for.
      'search[states][]': ['complete', 'incomplete', 'unassigned', 'void', 'archived'],
      // Newest first, so that a ticket which changes during the pass pushes no unread ticket onto a
      // page already read.
      ...{ 'search[sort]': 'updated_at', 'search[direction]': 'desc' },
      // Without the zone, Tito takes the event's. The "+UTC" in its docs' addresses is an encoded space.
      'search[updated_at][gt]': since?.replace('Z', ' UTC'),
    });
    const { items: tickets, meta } = body;
    const { list, questions } = await catalogueFor(tickets);
    const admitsUnpaid = Boolean(draft.admitsUnpaid && list?.admitsUnpaid);
    return {
      tickets: tickets.map((ticket) => ticketOf(ticket, questions, admitsUnpaid)),
      pageCount: meta.total_pages,
      next: {
        page: meta.next_page ?? 'check-ins',
        latest: latestOf([place.latest, ...tickets.map(({ updated_at }) => updated_at)]),
        began: place.began ?? answeredAt(headers),
        unpaid: place.unpaid,
      },
    };
  }

  return {
    lists: async () =>
      (await readLists()).map(({ id, name, admitsUnpaid }) => ({ id, name, admitsUnpaid })),

    async page(cursor, place) {
      const [since, checkedSince = '', unpaidBefore] = cursor?.split(' ') ?? [];
      if (!cursor && !place) known = undefined;
      if (place?.page !== 'check-ins') {
        // A payment changes the order and need not touch its tickets, so then all of them are read.
        const unpaid = place?.unpaid ?? (await digestOfUnpaid());
        const changedSince = (unpaid === unpaidBefore && since) || undefined;
        return ticketPage(changedSince, { ...place, page: place?.page ?? 1, unpaid });
      }
      const { tickets, latest } = changedCheckIns((await readList())?.checkIns ?? [], checkedSince);
      const checkedUpTo = nextSince({ ...place, latest }, checkedSince);
      return { tickets, cursor: [nextSince(place, since), checkedUpTo, place.unpaid].join(' ') };
    },

    async beginWriting() {
      const list = await readList();
      if (!list) throw listIsGone(shop);
      return writingTo(client, list.url, list.checkIns);
    },
  };
}

export const tito: SourceKind = {
  name: shop,
  // Tito does not publish its limit.
  rateLimit: { attempts: 120, window: minute },
  keyHeaders: (key) => ({ authorization: `Token token=${key}` }),
  hasAccounts: true,
  open,

  async events(client, draft) {
    const root = rootFor(draft);
    const hello = z.object({ accounts: z.array(z.string()).default([]) });
    const accounts = draft.account
      ? [draft.account]
      : (await client.get(urlBelow(root, ['hello']), hello)).body.accounts;
    if (accounts.length === 0) throw new ShopFailure(message('source.failure.key', { shop }));
    const schema = z.object({ events: z.array(z.object({ slug: z.string(), title: text })) });
    const events = [];
    for (const account of accounts) {
      const url = urlBelow(root, [account, 'events'], { 'page[size]': '1000' });
      const { body } = await client.get(url, schema);
      events.push(
        ...body.events.map(({ slug, title }) => ({ account, event: slug, name: title ?? slug })),
      );
    }
    return events;
  },
};
