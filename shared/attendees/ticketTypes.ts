import { z } from 'zod';
import { fault } from '../protocol/fault';
import { colourSchema, optionalTextSchema, requiredTextSchema } from '../protocol/fields';
import type { AttendeeDetails } from './attendee';
import { comparable } from './personKey';

/** The organiser's colour, alert and days for ticket types. Which types exist follows from the attendees. */
export const ticketTypesSchema = z
  .array(
    z.object({
      name: requiredTextSchema(),
      colour: colourSchema.nullable().default(null),
      alert: optionalTextSchema.default(null),
      /** The days on which the type is valid. Without it, every day. */
      days: z.array(z.iso.date()).min(1, fault('problem.input.empty')).max(366).optional(),
    }),
  )
  .max(200);
export type TicketType = z.infer<typeof ticketTypesSchema>[number];

export function ticketTypeOf<T extends Pick<TicketType, 'name'>>(
  { ticketType }: Pick<AttendeeDetails, 'ticketType'>,
  types: T[],
): T | undefined {
  return types.find(({ name }) => comparable(name) === comparable(ticketType));
}

/** The types with these days for one of them. With none, it is valid on every day. */
export function withDays(types: TicketType[], name: string, days: string[]): TicketType[] {
  const current = ticketTypeOf({ ticketType: name }, types);
  const { days: before, ...type } = current ?? { name, colour: null, alert: null };
  const others = types.filter((other) => other !== current);
  if (days.length > 0) return [...others, { ...type, days: days.toSorted() }];
  return (type.colour ?? type.alert) ? [...others, type] : others;
}

/** The attendee's own alert, and that of their ticket type. */
export function alertsOf(attendee: AttendeeDetails, types: TicketType[]): string[] {
  return [
    ...new Set(
      [attendee.alert, ticketTypeOf(attendee, types)?.alert].flatMap((text) => text ?? []),
    ),
  ];
}
