import type { Attendee } from '#shared/attendees/attendee';
import { formatAttendeeNumber } from '../ui/formats';

const fields = ['company', 'email', 'ticketType', 'buyer', 'orderNumber', 'ticketCode'] as const;

/** What someone can be asked, to tell them from the others. Of one person alone, it includes the code. */
export function tellingApart(attendee: Attendee, all: Attendee[]): string[] {
  const differing = fields.filter((field) => all.some((other) => other[field] !== attendee[field]));
  const shown =
    all.length > 1 ? differing.slice(0, 2) : (['company', 'email', 'ticketCode'] as const);
  const facts = shown.flatMap((field) => attendee[field] ?? []);
  return facts.length > 0 ? facts : [formatAttendeeNumber(attendee.number)];
}
