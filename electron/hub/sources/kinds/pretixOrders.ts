import { z } from 'zod';
import type { TicketStatus } from '#shared/attendees/attendee';
import { clipText } from '#shared/protocol/repairs';
import type { ShopPassage } from '#electron/files/mapping/rows/ticket';
import type { ShopTicket } from '../source';
import { addOnsOf, address, extrasOf, flag, optional, shopId, text, time } from './shopFields';

/** A name in each of the shop's languages. English is taken, else the first. */
export const localised = z
  .union([z.string(), z.record(z.string(), z.string())])
  .transform((name) =>
    clipText(
      typeof name === 'string' ? name : name.en || (Object.values(name).find(Boolean) ?? ''),
    ),
  )
  .catch('');

export const itemSchema = z.object({
  id: shopId,
  name: localised,
  admission: flag,
  checkin_attention: flag,
  checkin_text: text,
  variations: optional(z.array(z.object({ id: shopId, value: localised }))),
});
export const questionSchema = z.object({ id: shopId, question: localised });

const positionSchema = z.object({
  id: shopId,
  item: shopId,
  secret: z.string().min(1).max(500),
  variation: optional(shopId),
  addon_to: shopId.nullish(),
  canceled: z.boolean().optional(),
  blocked: z.array(z.unknown()).nullish(),
  attendee_name: text,
  attendee_name_parts: optional(z.object({ given_name: text, family_name: text })),
  attendee_email: address,
  company: text,
  answers: optional(
    z.array(z.object({ question: shopId, question_identifier: text, answer: z.unknown() })),
  ),
  checkins: optional(z.array(z.object({ list: optional(shopId), type: text, datetime: time }))),
});
type Position = z.infer<typeof positionSchema>;

export const orderSchema = z.object({
  code: shopId,
  status: z.string(),
  positions: z.array(positionSchema),
  valid_if_pending: flag,
  require_approval: flag,
  email: address,
  checkin_attention: flag,
  checkin_text: text,
  invoice_address: optional(z.object({ name: text, company: text })),
});
export type Order = z.infer<typeof orderSchema>;

/** What the ids in an order stand for. */
export interface Catalogue {
  items: z.infer<typeof itemSchema>[];
  questions: z.infer<typeof questionSchema>[];
  /** The check-in list that stands for the main entrance. */
  listId: string | undefined;
}

function statusOf(order: Order, { canceled, blocked }: Position): TicketStatus {
  if (canceled || blocked?.length || ['c', 'e', 'r'].includes(order.status)) return 'cancelled';
  const isTrusted = order.status === 'n' && order.valid_if_pending && !order.require_approval;
  return order.status === 'p' || isTrusted ? 'valid' : 'pending';
}

/** An entry on any list counts as an arrival. An exit counts only on the main entrance's list. */
function passagesOf({ checkins }: Position, listId: string | undefined): ShopPassage[] | undefined {
  return checkins
    ?.filter(({ type, list }) => type !== 'exit' || !listId || list === listId)
    .map(({ type, datetime }) => ({ kind: type === 'exit' ? 'out' : 'in', at: datetime ?? null }));
}

export function ticketsOf(order: Order, { items, questions, listId }: Catalogue): ShopTicket[] {
  const itemOf = ({ item }: Position): Catalogue['items'][number] | undefined =>
    items.find(({ id }) => id === item);
  function productOf(position: Position): string | undefined {
    const item = itemOf(position);
    const variation = item?.variations?.find(({ id }) => id === position.variation);
    return clipText([item?.name, variation?.value].filter(Boolean).join(' – ')) || undefined;
  }
  // Goods are products that admit nobody, such as a T-shirt bought on its own.
  const isGoods = (position: Position): boolean =>
    itemOf(position)?.admission === false &&
    !position.attendee_name &&
    items.some(({ admission }) => admission);

  return order.positions
    .filter((position) => !position.addon_to && !isGoods(position))
    .map((position) => {
      const addOns = order.positions.filter(
        ({ addon_to, canceled }) => addon_to === position.id && !canceled,
      );
      const answers = [position, ...addOns].flatMap((each) => each.answers ?? []);
      const marked = [order, itemOf(position)].filter((each) => each?.checkin_attention);
      return {
        id: position.id,
        passages: passagesOf(position, listId),
        details: {
          status: statusOf(order, position),
          ticketCode: position.secret,
          name: position.attendee_name,
          firstName: position.attendee_name_parts?.given_name,
          lastName: position.attendee_name_parts?.family_name,
          email: position.attendee_email,
          company: position.company,
          ticketType: productOf(position),
          orderNumber: order.code,
          buyer: order.invoice_address?.name,
          buyerEmail: order.email,
          addOns: addOnsOf(addOns.map(productOf)),
          alert:
            marked.length > 0
              ? (marked.find((each) => each?.checkin_text)?.checkin_text ??
                'Requires special attention')
              : null,
          extras: position.answers && {
            ...extrasOf(questions.map(({ question }) => [question, ''])),
            ...extrasOf(
              answers.map(({ question, question_identifier, answer }) => [
                questions.find(({ id }) => id === question)?.question ??
                  question_identifier ??
                  question,
                answer,
              ]),
            ),
          },
        },
      };
    });
}
