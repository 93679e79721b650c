import type { AttendeeDetails } from '../attendees/attendee';
import type { WithValues } from '../attendees/fieldValues';
import type { Group } from '../attendees/groups';
import { textOfField } from '../attendees/shownFields';
import { ticketTypeOf, type TicketType } from '../attendees/ticketTypes';
import { linesOf, type BadgeDesign } from './badgeDesign';
import { badgeNameOf, type BadgeName, type NamedOnBadge } from './badgeName';

export interface BadgeContent extends BadgeName {
  /** The text of each line of the design, even if empty, so that all badges have the same layout. */
  lines: string[];
  ticketType: string | null;
  typeColour: string | null;
  code: string;
}

export function badgeFor(
  attendee: AttendeeDetails & WithValues & NamedOnBadge & { id: string },
  {
    badge,
    ticketTypes,
    groups = [],
  }: { badge: BadgeDesign; ticketTypes: TicketType[]; groups?: Group[] },
): BadgeContent {
  return {
    ...badgeNameOf(attendee),
    lines: linesOf(badge).map((field) => textOfField(attendee, field, groups)),
    ticketType: attendee.ticketType,
    typeColour: ticketTypeOf(attendee, ticketTypes)?.colour ?? null,
    // Where the list has no codes, the badge still scans, by the attendee's id.
    code: attendee.ticketCode ?? attendee.id,
  };
}
