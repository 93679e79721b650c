import type { Attendee } from '../attendees/attendee';
import { ownDaysOf } from '../checkIn/audience';
import { activeFacts } from '../checkIn/checkInFact';
import { dayOfFact, doorDayOf, type DoorRules } from '../checkIn/doorRules';
import { overlap } from '../checkIn/validity';
import { daysLater } from '../time/eventTime';

// Someone who registers on the second day was not missing on the first.

/** When and how someone got on the list. */
export interface RegistrationDay {
  day: string;
  isWalkIn: boolean;
}

/** Undefined for someone who was imported with an earlier arrival, and so had a ticket all along. */
export function registrationDayOf(
  { registeredAt, source, checkIns }: Attendee,
  rules: DoorRules,
): RegistrationDay | undefined {
  const registered = doorDayOf(registeredAt, rules);
  const entryDays = activeFacts(checkIns).flatMap((fact) => dayOfFact(fact, rules) ?? []);
  const day = entryDays.reduce((a, b) => (a < b ? a : b), registered);
  if (source === 'walk-in') return { day, isWalkIn: true };
  if (day < registered) return undefined;
  // Tickets sell for months. All days before the event count as its eve, which keeps the tallies few.
  const { firstDay } = rules;
  return { day: firstDay && day < firstDay ? daysLater(firstDay, -1) : day, isWalkIn: false };
}

/**
 * Returns a test of whether someone registered only after `day`. The first list that was imported counts
 * for every day, since an event may have begun on paper or in another program.
 */
export function registeredAfter(
  day: string,
  everyone: RegistrationDay[],
): (registration: RegistrationDay) => boolean {
  const listDays = new Set(everyone.flatMap((each) => (each.isWalkIn ? [] : each.day)));
  const [firstList] = [...listDays].sort();
  return (each) => each.day > day && (each.isWalkIn || each.day !== firstList);
}

export function registrationTallies(attendee: Attendee, rules: DoorRules): string[] {
  const registration = attendee.deleted ? undefined : registrationDayOf(attendee, rules);
  if (!registration) return [];
  const { day, isWalkIn } = registration;
  const names = isWalkIn ? [`day:${day}:walkIns`] : [];
  const ownDays =
    (attendee.validFrom ?? attendee.validUntil) ? `@${ownDaysOf(attendee, rules).join('/')}` : '';
  if (attendee.status !== 'cancelled')
    names.push(
      `day:${day}:${isWalkIn ? 'walkedIn' : 'listed'}${ownDays}:${attendee.ticketType ?? ''}`,
    );
  return names;
}

/** How many tickets of each type would have been valid on `day`, but were registered only after it. */
export function lateTickets(tallies: Record<string, number>, day: string): Map<string, number> {
  const counts = Object.entries(tallies).flatMap(([name, count]) => {
    const [, day, way, first = '', last = '', type = ''] =
      /^day:([\d-]{10}):(walkedIn|listed)(?:@([\d-]*)\/([\d-]*))?:(.*)$/s.exec(name) ?? [];
    return day ? { day, isWalkIn: way === 'walkedIn', first, last, type, count } : [];
  });
  const late = new Map<string, number>();
  for (const { first, last, type, count } of counts.filter(registeredAfter(day, counts)))
    if (overlap([first, last], [day, day])) late.set(type, (late.get(type) ?? 0) + count);
  return late;
}
