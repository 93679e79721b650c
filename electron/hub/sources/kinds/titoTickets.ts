import { z } from 'zod';
import type { TicketStatus } from '#shared/attendees/attendee';
import type { ShopTicket } from '../source';
import { address, answersTo, flag, optional, shopId, text, time } from './shopFields';

/** An order. Its `state` says whether the tickets' details are filled in, and nothing about payment. */
export const registrationSchema = z.object({
  ...{ id: optional(shopId), reference: text, name: text, email: address },
  ...{ cancelled: flag, free: flag, paid: flag, receipt_paid: flag },
});

/** Marking an invoice paid or unpaid sets `receipt_paid`. A free order is never `paid`. */
export const isUnpaid = ({
  free,
  paid,
  receipt_paid,
}: z.infer<typeof registrationSchema>): boolean => !free && (receipt_paid ?? paid) === false;

export const ticketSchema = z.object({
  id: shopId,
  slug: z.string().min(1).max(500),
  state: z.string(),
  void: z.boolean().optional(),
  temporary: flag,
  ...{ reference: text, name: text, email: address, company_name: text, updated_at: time },
  ...{ first_name: text, last_name: text },
  ...{ registration_name: text, registration_email: address, release_title: text },
  registration: optional(registrationSchema),
  release: optional(z.object({ title: text })),
  answers: optional(z.array(z.object({ question_id: shopId, response: z.unknown().optional() }))),
});
export type TitoTicket = z.infer<typeof ticketSchema>;

function statusOf({ registration, ...ticket }: TitoTicket, admitsUnpaid: boolean): TicketStatus {
  if (ticket.void || ticket.state === 'void' || registration?.cancelled) return 'cancelled';
  const mustPay = registration && isUnpaid(registration) && !admitsUnpaid;
  return ticket.temporary || mustPay ? 'pending' : 'valid';
}

/** `questions` has each question's title by its id, which is all that an answer gives. */
export function ticketOf(
  ticket: TitoTicket,
  questions: Map<string, string>,
  admitsUnpaid: boolean,
): ShopTicket {
  const { id, reference, registration, answers } = ticket;
  return {
    id,
    details: {
      status: statusOf(ticket, admitsUnpaid),
      ticketCode: ticket.slug,
      name: ticket.name,
      firstName: ticket.first_name,
      lastName: ticket.last_name,
      email: ticket.email,
      company: ticket.company_name,
      ticketType: ticket.release?.title ?? ticket.release_title,
      externalId: reference,
      // By default a ticket's reference is its order's reference plus a position, such as "ABCD-1".
      orderNumber: registration?.reference ?? reference?.replace(/-\d+$/, ''),
      buyer: registration?.name ?? ticket.registration_name,
      buyerEmail: registration?.email ?? ticket.registration_email,
      extras:
        answers &&
        answersTo(
          [...questions.values()],
          answers.map(({ question_id, response }) => [questions.get(question_id), response]),
        ),
    },
  };
}
