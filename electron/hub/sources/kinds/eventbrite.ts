import { z } from 'zod';
import type { TicketStatus } from '#shared/attendees/attendee';
import type { SourceDraft } from '#shared/sources/source';
import { hour } from '#shared/time/clock';
import type { ShopClient } from '../shopClient';
import type { ShopTicket, Source, SourceKind } from '../source';
import {
  address,
  answeredAt,
  extrasOf,
  flag,
  jobTitleColumn,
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

const rootFor = ({ url = 'https://www.eventbriteapi.com' }: SourceDraft): URL => rootOf(url, 'v3');

const pagination = z
  .object({
    has_more_items: z.boolean(),
    continuation: z.string().nullish(),
    page_count: optional(z.number()),
  })
  .refine(({ has_more_items, continuation }) => !has_more_items || continuation);

const attendeeSchema = z.object({
  id: shopId,
  cancelled: z.boolean(),
  refunded: z.boolean(),
  ...{
    status: text,
    checked_in: flag,
    changed: time,
    order_id: optional(shopId),
    ticket_class_name: text,
  },
  profile: optional(
    z.object({
      name: text,
      first_name: text,
      last_name: text,
      email: address,
      company: text,
      job_title: text,
    }),
  ),
  barcodes: optional(z.array(z.object({ barcode: text, status: text, changed: time }))),
  answers: optional(z.array(z.object({ question: text, answer: z.unknown().optional() }))),
});
type EventbriteAttendee = z.infer<typeof attendeeSchema>;

/** Eventbrite's default list may leave out unpaid and deleted attendees, so those are requested too. */
const filters = [undefined, 'unpaid', 'not_attending'] as const;
type Filter = (typeof filters)[number];

function statusOf(
  { cancelled, refunded, status, barcodes = [] }: EventbriteAttendee,
  filter: Filter,
): TicketStatus {
  const isVoid = barcodes.length > 0 && barcodes.every((barcode) => barcode.status === 'refunded');
  if (cancelled || refunded || isVoid || filter === 'not_attending') return 'cancelled';
  if (/not.attending|deleted|transferred/i.test(status ?? '')) return 'cancelled';
  return filter === 'unpaid' || /unpaid/i.test(status ?? '') ? 'pending' : 'valid';
}

function ticketOf(attendee: EventbriteAttendee, filter: Filter): ShopTicket {
  const { id, profile, barcodes = [], answers = [], checked_in } = attendee;
  const barcode = barcodes.findLast(({ status }) => status !== 'refunded') ?? barcodes.at(-1);
  const isIn = barcode?.status === 'used' || checked_in;
  return {
    id,
    // Uses the barcode's `changed` as the check-in time, because the attendee's `changed` moves with
    // every edit.
    passages:
      isIn === undefined ? undefined : isIn ? [{ kind: 'in', at: barcode?.changed ?? null }] : [],
    details: {
      status: statusOf(attendee, filter),
      externalId: id,
      ticketCode: barcode?.barcode,
      name: profile?.name,
      firstName: profile?.first_name,
      lastName: profile?.last_name,
      email: profile?.email,
      company: profile?.company,
      ticketType: attendee.ticket_class_name,
      orderNumber: attendee.order_id,
      extras: extrasOf([
        [profile?.job_title === undefined ? undefined : jobTitleColumn, profile?.job_title],
        ...answers.map(({ question, answer }): [typeof question, unknown] => [question, answer]),
      ]),
    },
  };
}

interface Place extends PassTimes {
  filter: number;
  continuation?: string;
}

function open(client: ShopClient, draft: SourceDraft): Source<Place> {
  return {
    async page(since, place) {
      const filter = place?.filter ?? 0;
      const query = {
        expand: 'answers',
        changed_since: since,
        status: filters[filter],
        continuation: place?.continuation,
      };
      const { body, headers } = await client.get(
        urlBelow(rootFor(draft), ['events', draft.event, 'attendees', ''], query),
        z.object({ pagination, attendees: z.array(attendeeSchema) }),
      );
      const { has_more_items, continuation, page_count } = body.pagination;
      const pass = {
        latest: latestOf([place?.latest, ...body.attendees.map(({ changed }) => changed)]),
        began: place?.began ?? answeredAt(headers),
      };
      const nextFilter = filter + 1 < filters.length ? { ...pass, filter: filter + 1 } : undefined;
      return {
        tickets: body.attendees.map((attendee) => ticketOf(attendee, filters[filter])),
        pageCount: page_count,
        next: has_more_items && continuation ? { ...pass, filter, continuation } : nextFilter,
        cursor: nextSince(pass, since),
      };
    },
  };
}

export const eventbrite: SourceKind = {
  name: 'Eventbrite',
  rateLimit: { attempts: 1_800, window: hour },
  keyHeaders: (key) => ({ authorization: `Bearer ${key}` }),
  open,

  /** Lists the first page of each organisation's events, newest first. */
  async events(client, draft) {
    const root = rootFor(draft);
    const mine = z.object({ organizations: z.array(z.object({ id: shopId })) });
    const schema = z.object({
      events: z.array(z.object({ id: shopId, name: optional(z.object({ text })) })),
    });
    const events = [];
    const { body: me } = await client.get(
      urlBelow(root, ['users', 'me', 'organizations', '']),
      mine,
    );
    for (const { id } of me.organizations) {
      const url = urlBelow(root, ['organizations', id, 'events', ''], { order_by: 'start_desc' });
      const { body } = await client.get(url, schema);
      events.push(
        ...body.events.map((each) => ({ event: each.id, name: each.name?.text ?? each.id })),
      );
    }
    return events;
  },
};
