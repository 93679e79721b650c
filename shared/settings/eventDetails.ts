import { z } from 'zod';
import { optionalTextSchema, requiredTextSchema } from '../protocol/fields';
import { isTimeZone } from '../time/eventTime';

export const eventDetailsSchema = z
  .object({
    name: requiredTextSchema(200),
    firstDay: z.iso.date().nullable(),
    lastDay: z.iso.date().nullable(),
    timeZone: requiredTextSchema(100).refine(
      isTimeZone,
      'is not a time zone, such as Europe/Paris',
    ),
    venue: optionalTextSchema,
  })
  .refine(({ firstDay, lastDay }) => !firstDay || !lastDay || firstDay <= lastDay, {
    path: ['lastDay'],
    error: 'must not be before the first day',
  });
export type EventDetails = z.infer<typeof eventDetailsSchema>;

export const untitledEvent: EventDetails = {
  name: 'Untitled event',
  firstDay: null,
  lastDay: null,
  timeZone: 'UTC',
  venue: null,
};
