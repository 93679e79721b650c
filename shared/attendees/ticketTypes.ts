import { z } from 'zod';
import { colourSchema, optionalTextSchema, requiredTextSchema } from '../protocol/fields';
import type { AttendeeDetails } from './attendee';
import { comparable } from './personKey';

/** The organiser's colour and alert for ticket types. Which types exist follows from the attendees. */
export const ticketTypesSchema = z
  .array(
    z.object({
      name: requiredTextSchema(),
      colour: colourSchema.nullable(),
      alert: optionalTextSchema,
    }),
  )
  .max(200);
export type TicketType = z.infer<typeof ticketTypesSchema>[number];

export function ticketTypeOf(
  { ticketType }: Pick<AttendeeDetails, 'ticketType'>,
  types: TicketType[],
): TicketType | undefined {
  return types.find(({ name }) => comparable(name) === comparable(ticketType));
}

/** The attendee's own alert, and that of their ticket type. */
export function alertsOf(attendee: AttendeeDetails, types: TicketType[]): string[] {
  return [
    ...new Set(
      [attendee.alert, ticketTypeOf(attendee, types)?.alert].flatMap((text) => text ?? []),
    ),
  ];
}
