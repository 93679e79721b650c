import type { Attendee } from '#shared/attendees/attendee';
import { formatAttendeeNumber } from '../ui/formats';

const fields = ['company', 'email', 'ticketType', 'buyer', 'orderNumber', 'ticketCode'] as const;

/**
 * Up to two details in which an attendee differs from the other candidates. A sole candidate gets
 * company, e-mail and code.
 */
export function distinguishingDetails(attendee: Attendee, all: Attendee[]): string[] {
  const differing = fields.filter((field) => all.some((other) => other[field] !== attendee[field]));
  const shown =
    all.length > 1 ? differing.slice(0, 2) : (['company', 'email', 'ticketCode'] as const);
  const facts = shown.flatMap((field) => attendee[field] ?? []);
  return facts.length > 0 ? facts : [formatAttendeeNumber(attendee.number)];
}
