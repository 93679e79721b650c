import type { Attendee } from '../attendees/attendee';
import { hasBooked } from './bookings';
import { doorDayOf, listRulesOf, type DoorRules, type ListRules, type Scope } from './doorRules';
import { daysFromTo, daysOfType, overlap, type DayRange } from './validity';
import { admitsTicketType } from './verdict';

/** Who may come to a list: on one day, or at any time within its hours. */
export interface Audience {
  list: ListRules;
  /** A ticket must be valid on one of these days. */
  days: DayRange;
  admitsType(ticketType: string | null): boolean;
}

export function audienceOf({ listId, day }: Scope, rules: DoorRules): Audience {
  const list = listRulesOf(listId, rules);
  const dayAt = (instant: string | null): string =>
    day ?? (instant ? doorDayOf(instant, rules) : '');
  const days: DayRange = [dayAt(list.opensAt), dayAt(list.closesAt)];
  return {
    list,
    days,
    admitsType: (ticketType) =>
      admitsTicketType(list, ticketType) &&
      (daysOfType(ticketType, rules)?.some((each) => overlap([each, each], days)) ?? true),
  };
}

/** The days of a ticket's own times. */
export const ownDaysOf = ({ validFrom, validUntil }: Attendee, rules: DoorRules): DayRange =>
  daysFromTo(validFrom, validUntil, rules);

/** Whether someone's ticket is one for this list. Whether it is paid or cancelled is another matter. */
export function mayCome(attendee: Attendee, audience: Audience, rules: DoorRules): boolean {
  return (
    audience.admitsType(attendee.ticketType) &&
    overlap(ownDaysOf(attendee, rules), audience.days) &&
    hasBooked(attendee, audience.list, rules.groups)
  );
}
