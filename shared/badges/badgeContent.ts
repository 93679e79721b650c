import { displayName, type AttendeeDetails } from '../attendees/attendee';
import { wordsOfName } from '../attendees/shortName';
import { textOfField } from '../attendees/shownFields';
import { ticketTypeOf, type TicketType } from '../attendees/ticketTypes';
import { linesOf, type BadgeDesign } from './badgeDesign';

export interface BadgeContent {
  name: string;
  /** The name in two parts, for a design that has the first name large. */
  nameParts: [first: string, rest: string];
  /** The text of each line of the design, even if empty, so that all badges have the same layout. */
  lines: string[];
  ticketType: string | null;
  typeColour: string | null;
  code: string;
}

function namePartsOf({ name, preferredName }: AttendeeDetails): BadgeContent['nameParts'] {
  const [first = '', ...rest] = wordsOfName(preferredName ?? name ?? '');
  // A one-word preferred name keeps the family name: Robert Smith, called "Bob", is Bob Smith.
  const others = rest.length > 0 ? rest : wordsOfName(name ?? '').slice(1);
  return [first, others.filter((word) => word !== first).join(' ')];
}

export function badgeFor(
  attendee: AttendeeDetails & { id: string },
  { badge, ticketTypes }: { badge: BadgeDesign; ticketTypes: TicketType[] },
): BadgeContent {
  return {
    name: displayName(attendee) ?? '',
    nameParts: namePartsOf(attendee),
    lines: linesOf(badge).map((field) => textOfField(attendee, field)),
    ticketType: attendee.ticketType,
    typeColour: ticketTypeOf(attendee, ticketTypes)?.colour ?? null,
    // Where the list has no codes, the badge still scans, by the attendee's id.
    code: attendee.ticketCode ?? attendee.id,
  };
}
