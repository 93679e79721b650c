import { z } from 'zod';
import type { TicketStatus } from '#shared/attendees/attendee';
import { clipText } from '#shared/protocol/repairs';
import type { ShopPassage } from '#electron/files/mapping/rows/ticket';
import type { ShopTicket } from '../source';
import { doorNoteSchema, type Catalogue, type Item, type Question } from './pretixCatalogue';
import { peopleAmong, type Person } from './pretixPeople';
import { addOnsOf, address, answersTo, flag, optional, shopId, text, time } from './shopFields';

/** It names its question by `datafield`, or in older versions of pretix by the other two. */
const answerSchema = z.object({
  ...{ datafield: text, question_identifier: text, question: optional(shopId) },
  answer: z.unknown(),
});
type Answer = z.infer<typeof answerSchema>;

const positionSchema = z.object({
  id: shopId,
  item: shopId,
  secret: z.string().min(1).max(500),
  variation: optional(shopId),
  addon_to: shopId.nullish(),
  subevent: shopId.nullish(),
  valid_from: time,
  valid_until: time,
  canceled: z.boolean().optional(),
  blocked: z.array(z.unknown()).nullish(),
  attendee_name: text,
  attendee_name_parts: optional(z.object({ given_name: text, family_name: text })),
  attendee_email: address,
  company: text,
  answers: optional(z.array(answerSchema)),
  checkins: optional(z.array(z.object({ list: optional(shopId), type: text, datetime: time }))),
});
type Position = z.infer<typeof positionSchema>;

export const orderSchema = doorNoteSchema.extend({
  code: shopId,
  status: z.string(),
  positions: z.array(positionSchema),
  valid_if_pending: flag,
  require_approval: flag,
  email: address,
  invoice_address: optional(z.object({ name: text, company: text })),
  answers: optional(z.array(answerSchema)),
});
export type Order = z.infer<typeof orderSchema>;

function questionOf(answer: Answer, questions: Question[]): Question | undefined {
  const identifier = answer.datafield ?? answer.question_identifier;
  return questions.find(
    (each) => (identifier && each.identifier === identifier) || each.id === answer.question,
  );
}

/** Whether the catalogue has the products, dates and questions of an order, as far as the key may read them. */
export function isInCatalogue(order: Order, { items, questions, dates }: Catalogue): boolean {
  const answers = [order, ...order.positions].flatMap((each) => each.answers ?? []);
  return (
    order.positions.every(({ subevent }) => !subevent || dates.has(subevent)) &&
    (items.length === 0 ||
      order.positions.every(({ item }) => items.some(({ id }) => id === item))) &&
    (questions.length === 0 || answers.every((answer) => questionOf(answer, questions)))
  );
}

function statusOf(
  order: Order,
  { canceled, blocked }: Position,
  admitsUnpaid: boolean,
): TicketStatus {
  if (canceled || blocked?.length || ['c', 'e', 'r'].includes(order.status)) return 'cancelled';
  const isTrusted =
    order.status === 'n' && (order.valid_if_pending || admitsUnpaid) && !order.require_approval;
  return order.status === 'p' || isTrusted ? 'valid' : 'pending';
}

/** Only the main entrance's list counts. Another may mean anything, such as that a parcel was sent. */
function passagesOf({ checkins }: Position, listId: string): ShopPassage[] | undefined {
  return checkins
    ?.filter(({ list }) => list === listId)
    .map(({ type, datetime }) => ({ kind: type === 'exit' ? 'out' : 'in', at: datetime ?? null }));
}

/** A position's product and its variation, of which either may be missing. */
function productOf(
  position: Position,
  items: Item[],
): { item?: Item; variation?: NonNullable<Item['variations']>[number] } {
  const item = items.find(({ id }) => id === position.item);
  return { item, variation: item?.variations?.find(({ id }) => id === position.variation) };
}

function productNameOf(position: Position, items: Item[]): string | undefined {
  const { item, variation } = productOf(position, items);
  return clipText([item?.name, variation?.value].filter(Boolean).join(' – ')) || undefined;
}

function alertOf(order: Order, positions: Position[], items: Item[]): string | null {
  const notes = [order, ...positions.flatMap((each) => Object.values(productOf(each, items)))];
  const texts = new Set(notes.flatMap((each) => each?.checkin_text ?? []));
  if (texts.size > 0) return clipText([...texts].join(' · '));
  return notes.some((each) => each?.checkin_attention) ? 'Requires special attention' : null;
}

function ticketOf(
  order: Order,
  { position, pack, addOns }: Person<Position>,
  { items, questions, dates, list }: Catalogue,
  admitsUnpaid: boolean,
): ShopTicket {
  const packs = pack ? [pack] : [];
  const date = dates.get(position.subevent ?? '');
  const bought = addOns.filter(({ canceled }) => !canceled);
  const answers = [order, ...packs, position, ...bought].flatMap((each) => each.answers ?? []);
  const labelOf = (answer: Answer): string | null | undefined =>
    questionOf(answer, questions)?.label ||
    (answer.datafield ?? answer.question_identifier ?? answer.question);
  return {
    id: position.id,
    hasLapsed: order.status === 'e' && !position.canceled && !position.blocked?.length,
    passages: list && passagesOf(position, list.id),
    details: {
      status: statusOf(order, position, admitsUnpaid),
      ticketCode: position.secret,
      validFrom: position.valid_from ?? date?.validFrom ?? null,
      validUntil: position.valid_until ?? date?.validUntil ?? null,
      name: position.attendee_name,
      firstName: position.attendee_name_parts?.given_name,
      lastName: position.attendee_name_parts?.family_name,
      email: position.attendee_email,
      company: position.company,
      ticketType: productNameOf(position, items),
      orderNumber: order.code,
      buyer: order.invoice_address?.name,
      buyerEmail: order.email,
      addOns: addOnsOf([...packs, ...bought].map((each) => productNameOf(each, items))),
      alert: alertOf(order, [...packs, position], items),
      extras:
        position.answers &&
        answersTo(
          questions.map(({ label }) => label),
          answers.map((each) => [labelOf(each), each.answer]),
        ),
    },
  };
}

export function ticketsOf(order: Order, catalogue: Catalogue, admitsUnpaid: boolean): ShopTicket[] {
  const people = peopleAmong(order.positions, catalogue.items);
  const admitting = new Set(people.map(({ position }) => position));
  // A position that is nobody now may have been somebody before its name was changed.
  const withdrawn = order.positions.filter(
    (each) => !admitting.has(each) && statusOf(order, each, admitsUnpaid) === 'cancelled',
  );
  return [
    ...people.map((person) => ticketOf(order, person, catalogue, admitsUnpaid)),
    ...withdrawn.map(({ id }): ShopTicket => ({
      id,
      details: { status: 'cancelled' },
      onlyIfKnown: true,
    })),
  ];
}
