import { z } from 'zod';
import { fault } from '../protocol/fault';
import { optionalTextSchema, requiredTextSchema } from '../protocol/fields';
import { daysBetween, daysLater, isTimeZone } from '../time/eventTime';

export const eventDetailsSchema = z
  .object({
    name: requiredTextSchema(200),
    firstDay: z.iso.date().nullable(),
    lastDay: z.iso.date().nullable(),
    timeZone: requiredTextSchema(100).refine(isTimeZone, fault('problem.input.notTimeZone')),
    venue: optionalTextSchema,
  })
  .refine(({ firstDay, lastDay }) => !firstDay || !lastDay || firstDay <= lastDay, {
    path: ['lastDay'],
    error: fault('problem.input.beforeFirstDay'),
  });
export type EventDetails = z.infer<typeof eventDetailsSchema>;

export const untitledEvent: EventDetails = {
  name: 'Untitled event',
  firstDay: null,
  lastDay: null,
  timeZone: 'UTC',
  venue: null,
};

const maxDays = 60;

/** The event's days, or none if its first day is not set. */
export function daysOfEvent({ firstDay, lastDay }: EventDetails): string[] {
  if (!firstDay) return [];
  const length = Math.min(maxDays, daysBetween(firstDay, lastDay ?? firstDay) + 1);
  return Array.from({ length }, (_, days) => daysLater(firstDay, days));
}
