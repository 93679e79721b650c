import type { AttendeeDetails } from '../attendees/attendee';
import { ticketTypeOf } from '../attendees/ticketTypes';
import { instantOf } from '../time/clock';
import { dayOf, daysBetween, daysLater, instantOfWallTime, wallTimeOf } from '../time/eventTime';
import { doorDayOf, type DoorRules } from './doorRules';

type Ticket = Pick<AttendeeDetails, 'ticketType' | 'validFrom' | 'validUntil'>;

/** The days on which a ticket type is valid. Undefined for every day. */
export const daysOfType = (ticketType: string | null, rules: DoorRules): string[] | undefined =>
  ticketTypeOf({ ticketType }, rules.dayTickets)?.days;

/** A first and a last day. An empty text sets no limit. */
export type DayRange = [first: string, last: string];

/** The days that lie between two times. Ending in the small hours adds no day, and starting then adds none. */
export function daysFromTo(
  from: string | null,
  until: string | null,
  rules: Pick<DoorRules, 'timeZone'>,
): DayRange {
  const first = from ? dayOf(from, rules.timeZone) : '';
  const last = until ? doorDayOf(until, rules) : '';
  return [first, last && last < first ? first : last];
}

export const overlap = ([aFirst, aLast]: DayRange, [bFirst, bLast]: DayRange): boolean =>
  (!aLast || bFirst <= aLast) && (!bLast || aFirst <= bLast);

/** Where the clocks skip an hour, the next one stands for it. */
function instantAt(day: string, hours: [string, string], timeZone: string): string | null {
  const [usual, later] = hours.map((hour) => instantOfWallTime(`${day}T${hour}:00`, timeZone));
  return usual ?? later ?? null;
}

export const startOfDay = (day: string, timeZone: string): string | null =>
  instantAt(day, ['00', '01'], timeZone);

/** A ticket for a day lasts through its night, as the doors' day does. */
export function endOfDay(day: string, timeZone: string): string | null {
  const next = startOfDay(day, timeZone) && instantAt(daysLater(day, 1), ['04', '05'], timeZone);
  return next && instantOf(Date.parse(next) - 1);
}

/** What to tell someone whose ticket is not valid now. */
export type ValidWhen = { days: string[] } | { from: string } | { until: string };

const maxNamedDays = 7;

/** The few whole days that a ticket's own times cover. Undefined if they begin or end within a day. */
function wholeDaysOf({ validFrom, validUntil }: Ticket, rules: DoorRules): string[] | undefined {
  if (!validFrom || !validUntil) return undefined;
  const [from, until] = [validFrom, validUntil].map((at) =>
    wallTimeOf(at, rules.timeZone).slice(11, 16),
  );
  const [first, last] = daysFromTo(validFrom, validUntil, rules);
  const length = daysBetween(first, last) + 1;
  const isWhole = from === '00:00' && ['23:59', '00:00', '03:59'].includes(until ?? '');
  return isWhole && length <= maxNamedDays
    ? Array.from({ length }, (_, days) => daysLater(first, days))
    : undefined;
}

/** Every limit on a ticket: its own times, and its type's days. */
export function limitsOf(ticket: Ticket, rules: DoorRules): ValidWhen[] {
  const { ticketType, validFrom: from, validUntil: until } = ticket;
  const [ownDays, days] = [wholeDaysOf(ticket, rules), daysOfType(ticketType, rules)];
  const own = ownDays ? [{ days: ownDays }] : [from && { from }, until && { until }];
  return [...own, days && { days }].flatMap((limit) => limit || []);
}

/** When a ticket is valid, or undefined if it is valid now. */
export function validOnlyWhen(
  ticket: Ticket,
  rules: DoorRules,
  now: string,
): ValidWhen | undefined {
  const { ticketType, validFrom, validUntil } = ticket;
  const limit =
    (validFrom && now < validFrom && { from: validFrom }) ||
    (validUntil && now > validUntil && { until: validUntil });
  const days = limit ? wholeDaysOf(ticket, rules) : daysOfType(ticketType, rules);
  if (limit) return days ? { days } : limit;
  return days && !days.includes(doorDayOf(now, rules)) ? { days } : undefined;
}
