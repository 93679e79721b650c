import type { Attendee } from '../attendees/attendee';
import { audienceOf, ownDaysOf } from '../checkIn/audience';
import { bookedAmong } from '../checkIn/bookings';
import type { DoorRules, ListRules, Scope } from '../checkIn/doorRules';
import { kindFor } from '../checkIn/handOuts';
import { overlap, type DayRange } from '../checkIn/validity';

// How many may come to a list. The tallies name each person's ticket type and days, and the list's rules on
// those are applied when they are read. So a change to such a rule needs no recount of everyone.

/** Whether a list has tallies of its own: for its bookings, or for the kinds of its stock. */
export const isCountedApart = ({ requires, handOut }: ListRules): boolean =>
  requires !== undefined || Boolean(handOut?.kinds.length);

type Holders = [ticketType: string, days: DayRange, kind?: string];

/** The lists with tallies of their own that someone has booked, or that need no booking. */
export function listsCounting(attendee: Attendee, rules: DoorRules): ListRules[] {
  return bookedAmong(attendee, rules.lists.filter(isCountedApart), rules.groups);
}

export function audienceTallies(attendee: Attendee, rules: DoorRules): string[] {
  const { deleted, status, ticketType, validFrom, validUntil } = attendee;
  if (deleted || status === 'cancelled') return [];
  const textOf = (...kind: [string?]): string =>
    JSON.stringify([ticketType ?? '', ownDaysOf(attendee, rules), ...kind] satisfies Holders);
  const names = listsCounting(attendee, rules).map(
    (list) => `may:${list.id}:${textOf(kindFor(attendee, list, rules))}`,
  );
  return (validFrom ?? validUntil) ? [`pass:${textOf()}`, ...names] : names;
}

/** Some people who may come, with the same ticket type and the same kind of hand-out. */
export interface Share {
  ticketType: string;
  kind: string;
  count: number;
}

/** Who may come to a list, leaving out the cancelled tickets. A type can have several shares, and one can be negative. */
export function sharesOf(tallies: Record<string, number>, scope: Scope, rules: DoorRules): Share[] {
  const { list, days, admitsType } = audienceOf(scope, rules);
  const isApart = isCountedApart(list);
  const prefix = isApart ? `may:${list.id}:` : 'pass:';
  const shares: Share[] = [];
  for (const [name, count] of Object.entries(tallies)) {
    if (!isApart && name.startsWith('type:'))
      shares.push({ ticketType: name.slice('type:'.length), kind: '', count });
    if (!name.startsWith(prefix)) continue;
    const [ticketType, ownDays, kind = ''] = JSON.parse(name.slice(prefix.length)) as Holders;
    // Without tallies of its own, a list expects everyone but those whose days are others.
    if (overlap(ownDays, days) === isApart)
      shares.push({ ticketType, kind, count: isApart ? count : -count });
  }
  return shares.filter(({ ticketType }) => admitsType(ticketType || null));
}

export const sumOfShares = (shares: Share[]): number =>
  shares.reduce((sum, { count }) => sum + count, 0);

/** Whether any ticket has times of its own. */
export const hasOwnTimes = (tallies: Record<string, number>): boolean =>
  Object.keys(tallies).some((name) => name.startsWith('pass:'));
