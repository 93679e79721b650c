import { z } from 'zod';
import type { TicketStatus } from '#shared/attendees/attendee';
import type { SourceDraft } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import type { ShopClient } from '../shopClient';
import type { ShopTicket, Source, SourceKind } from '../source';
import {
  address,
  extrasOf,
  jobTitleColumn,
  optional,
  rootOf,
  shopId,
  text,
  time,
  urlBelow,
} from './shopFields';

const rootFor = ({ url = 'https://public-api.luma.com' }: SourceDraft): URL => rootOf(url, 'v1');

/** `value` is the answer. The fields named `answer` are optional, and say the same. */
const answerSchema = z.object({
  ...{ label: text, question_type: text, value: z.unknown().optional() },
  ...{ answer: z.unknown().optional(), answer_company: text, answer_job_title: text },
});

const employerSchema = optional(z.object({ company: text, job_title: text }));

function employerIn(answer: z.infer<typeof answerSchema>): z.infer<typeof employerSchema> {
  const value = employerSchema.parse(answer.value);
  return {
    company: value?.company ?? answer.answer_company ?? text.parse(answer.answer) ?? null,
    job_title: value?.job_title ?? answer.answer_job_title,
  };
}

const guestSchema = z.object({
  id: shopId,
  approval_status: z.string(),
  ...{ user_name: text, user_email: address, check_in_qr_code: text },
  ...{ user_first_name: text, user_last_name: text },
  event_tickets: optional(z.array(z.object({ name: text, checked_in_at: time }))),
  registration_answers: optional(z.array(answerSchema)),
});

const guestsSchema = z
  .object({
    entries: z.array(guestSchema),
    has_more: z.boolean(),
    next_cursor: z.string().nullish(),
  })
  .refine(({ has_more, next_cursor }) => !has_more || next_cursor);

const statuses = new Map<string, TicketStatus>([
  ['approved', 'valid'],
  ['declined', 'cancelled'],
  ['invited', 'cancelled'],
]);

/** Luma's QR code holds a URL, whose `pk` parameter is the guest's key. */
const guestKeyIn = (code: string): string | null =>
  URL.canParse(code) ? new URL(code).searchParams.get('pk') : code;

function ticketOf(guest: z.infer<typeof guestSchema>): ShopTicket {
  const { id, approval_status: state, event_tickets: tickets } = guest;
  const answers = guest.registration_answers ?? [];
  const aboutWork = answers.find(({ question_type }) => question_type === 'company');
  const employer = aboutWork && employerIn(aboutWork);
  const [arrivedAt] = tickets?.flatMap(({ checked_in_at }) => checked_in_at ?? []).sort() ?? [];
  return {
    id,
    // Someone who was only invited has not registered.
    onlyIfKnown: state === 'invited',
    passages: tickets && (arrivedAt ? [{ kind: 'in', at: arrivedAt }] : []),
    details: {
      status: statuses.get(state) ?? 'pending',
      externalId: id,
      ticketCode: guest.check_in_qr_code && guestKeyIn(guest.check_in_qr_code),
      name: guest.user_name,
      firstName: guest.user_first_name,
      lastName: guest.user_last_name,
      email: guest.user_email,
      company: employer?.company,
      ticketType: tickets?.[0]?.name,
      extras: extrasOf([
        [employer && jobTitleColumn, employer?.job_title],
        ...answers
          .filter((each) => each !== aboutWork)
          .map(({ label, value, answer }): [typeof label, unknown] => [label, value ?? answer]),
        // A guest's tickets share one key, so they become one attendee with a count.
        ['Tickets', tickets && tickets.length > 1 ? tickets.length : ''],
      ]),
    },
  };
}

function open(client: ShopClient, draft: SourceDraft): Source<string> {
  return {
    async page(_since, place) {
      const query = { event_id: draft.event, pagination_limit: '100', pagination_cursor: place };
      const url = urlBelow(rootFor(draft), ['events', 'guests', 'list'], query);
      const { body } = await client.get(url, guestsSchema);
      return {
        tickets: body.entries.map(ticketOf),
        next: (body.has_more && body.next_cursor) || undefined,
      };
    },
  };
}

export const luma: SourceKind = {
  name: 'Luma',
  rateLimit: { attempts: 150, window: minute },
  keyHeaders: (key) => ({ 'x-luma-api-key': key }),
  isWhole: true,
  hasFurtherCode: true,
  open,

  /** Lists the first page of the calendar's events, newest first. */
  async events(client, draft) {
    const query = { pagination_limit: '100', sort_column: 'start_at', sort_direction: 'desc' };
    const schema = z.object({ entries: z.array(z.object({ id: shopId, name: text })) });
    const url = urlBelow(rootFor(draft), ['calendars', 'events', 'list'], query);
    const { body } = await client.get(url, schema);
    return body.entries.map(({ id, name }) => ({ event: id, name: name ?? id }));
  },
};
