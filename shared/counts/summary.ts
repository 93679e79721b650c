import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { shortName } from '../attendees/shortName';
import { idSchema, instantSchema } from '../protocol/fields';

export const recentCount = 10;

const registrationSchema = z.object({
  /** A dashboard gets a substitute id, because an attendee's real id scans as a ticket. */
  id: idSchema,
  name: z.string().nullable(),
  registeredAt: instantSchema,
  walkIn: z.boolean(),
});
export type Registration = z.infer<typeof registrationSchema>;

/** All that a dashboard may know about attendees. */
export const summarySchema = z.object({
  tallies: z.record(z.string(), z.int()),
  /** One list's arrivals by day, ticket type, desk and time. Older hubs send none. */
  breakdown: z.record(z.string(), z.int()).optional(),
  /** Newest first. */
  recent: z.array(registrationSchema),
});
export type Summary = z.infer<typeof summarySchema>;

export function registrationOf(attendee: Attendee, shortNames: boolean): Registration {
  const { id, name, registeredAt, source } = attendee;
  return {
    id,
    name: name && shortNames ? shortName(attendee) : name,
    registeredAt,
    walkIn: source === 'walk-in',
  };
}
