import { z } from 'zod';
import { message } from '#shared/messages/message';
import type { SourceDraft } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import { ShopFailure, type ShopClient } from '../shopClient';
import type { ShopTicket, Source, SourceKind, SourcePage } from '../source';
import { chosenList } from './chosenList';
import {
  address,
  answeredAt,
  extrasOf,
  flag,
  latestOf,
  nextSince,
  optional,
  rootOf,
  shopId,
  text,
  time,
  urlBelow,
  type PassTimes,
} from './shopFields';
import { beginWritingTo, readCheckIns } from './titoCheckIns';

const shop = 'Tito';
const listTtlMs = 10 * minute;

const rootFor = ({ url = 'https://api.tito.io' }: SourceDraft): URL => rootOf(url, 'v3');

const ticketSchema = z.object({
  id: shopId,
  slug: z.string().min(1).max(500),
  state: z.string(),
  void: z.boolean().optional(),
  temporary: flag,
  ...{ reference: text, name: text, email: address, company_name: text, updated_at: time },
  ...{ first_name: text, last_name: text },
  ...{ registration_name: text, registration_email: address, release_title: text },
  registration: optional(z.object({ name: text, email: address })),
  release: optional(z.object({ title: text })),
  answers: optional(
    z.array(
      z.object({
        question_title: text,
        question: optional(z.object({ title: text })),
        response: z.unknown(),
      }),
    ),
  ),
});

const ticketsSchema = z.object({
  tickets: z.array(ticketSchema),
  meta: z.object({ next_page: z.int().nullable(), total_pages: optional(z.number()) }),
});

function ticketOf(ticket: z.infer<typeof ticketSchema>): ShopTicket {
  const { id, reference, registration, answers } = ticket;
  const isVoid = ticket.void || ticket.state === 'void';
  return {
    id,
    details: {
      status: isVoid ? 'cancelled' : ticket.temporary ? 'pending' : 'valid',
      ticketCode: ticket.slug,
      name: ticket.name,
      firstName: ticket.first_name,
      lastName: ticket.last_name,
      email: ticket.email,
      company: ticket.company_name,
      ticketType: ticket.release?.title ?? ticket.release_title,
      externalId: reference,
      // A ticket's reference is its order's reference plus a position, such as "ABCD-1".
      orderNumber: reference?.replace(/-\d+$/, ''),
      buyer: registration?.name ?? ticket.registration_name,
      buyerEmail: registration?.email ?? ticket.registration_email,
      extras:
        answers &&
        extrasOf(
          answers.map((each) => [each.question_title ?? each.question?.title, each.response]),
        ),
    },
  };
}

const listsSchema = z.object({
  checkin_lists: z.array(
    z.object({ id: shopId, slug: z.string().regex(/^[\w-]+$/), title: text, expired: flag }),
  ),
});

/** The position within a pass, which reads the pages of tickets and then the check-ins. */
interface Place extends PassTimes {
  page: number | 'check-ins';
}

function open(client: ShopClient, draft: SourceDraft): Source<Place> {
  const inEvent = (what: string, query = {}): URL =>
    urlBelow(rootFor(draft), [draft.account, draft.event, what], query);
  let known: { url: string | undefined; readAt: number } | undefined;

  async function readLists(): Promise<{ id: string; name: string; slug: string }[]> {
    const { body } = await client.get(inEvent('checkin_lists'), listsSchema);
    return body.checkin_lists
      .filter(({ expired }) => !expired)
      .map(({ id, title, slug }) => ({ id, slug, name: title ?? id }));
  }

  /** The check-in list's URL. It contains the list's slug, which is a credential, so it is never stored. */
  async function listUrl(): Promise<string | undefined> {
    if (known?.url && performance.now() - known.readAt < listTtlMs) return known.url;
    const { origin, hostname } = rootFor(draft);
    const slug = chosenList(await readLists(), draft)?.slug;
    const host = hostname === 'api.tito.io' ? 'https://checkin.tito.io' : origin;
    known = { url: slug && `${host}/checkin_lists/${slug}`, readAt: performance.now() };
    return known.url;
  }

  async function ticketPage(
    since: string | undefined,
    place: Place | undefined,
  ): Promise<SourcePage<Place>> {
    const url = inEvent('tickets', {
      ...{ version: '3.1', expand: 'release,registration,answers' },
      ...{ 'page[size]': '1000', 'page[number]': String(place?.page ?? 1) },
      // Void and archived tickets are hidden unless they are asked for.
      'search[states][]': ['complete', 'incomplete', 'unassigned', 'void', 'archived'],
      // Newest first, so that a ticket which changes during the pass pushes no unread ticket onto a
      // page already read.
      ...{ 'search[sort]': 'updated_at', 'search[direction]': 'desc' },
      'search[updated_at][gt]': since?.replace('Z', '+UTC'),
    });
    const { body, headers } = await client.get(url, ticketsSchema);
    const { tickets, meta } = body;
    const latest = latestOf([place?.latest, ...tickets.map(({ updated_at }) => updated_at)]);
    return {
      tickets: tickets.map(ticketOf),
      pageCount: meta.total_pages,
      next: {
        page: meta.next_page ?? 'check-ins',
        latest,
        began: place?.began ?? answeredAt(headers),
      },
    };
  }

  return {
    lists: async () => (await readLists()).map(({ id, name }) => ({ id, name })),

    async page(cursor, place) {
      const [since, checkedSince = ''] = cursor?.split(' ') ?? [];
      if (place?.page !== 'check-ins') return ticketPage(since || undefined, place);
      const list = await listUrl();
      const all = list ? await readCheckIns(client, list) : [];
      const changedAt = all.map(({ created_at, deleted_at }) => latestOf([created_at, deleted_at]));
      const tickets = new Map<string, Required<ShopTicket>>();
      const changed = all.filter((_, at) => (changedAt[at] ?? '') >= checkedSince.replace('Z', ''));
      for (const { ticket_id: id } of changed)
        tickets.set(id, { id, details: {}, passages: [], onlyIfKnown: true });
      for (const { ticket_id, created_at, deleted_at } of all)
        if (!deleted_at)
          tickets.get(ticket_id)?.passages.push({ kind: 'in', at: created_at ?? null });
      const checkedUpTo = nextSince({ ...place, latest: latestOf(changedAt) }, checkedSince);
      return {
        tickets: [...tickets.values()],
        cursor: `${nextSince(place, since) ?? ''} ${checkedUpTo}`,
      };
    },

    async beginWriting() {
      const list = await listUrl();
      if (!list) throw new ShopFailure(message('source.failure.noList', { shop }));
      return beginWritingTo(client, list);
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
