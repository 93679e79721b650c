import type { Attendee } from '../attendees/attendee';
import { audienceOf, mayCome } from '../checkIn/audience';
import { activeFacts, type CheckInFact } from '../checkIn/checkInFact';
import {
  dayOfFact,
  isHandOut,
  isRoom,
  listRulesOf,
  type DoorRules,
  type Scope,
} from '../checkIn/doorRules';
import { kindFor } from '../checkIn/handOuts';
import { periodAt, staysOf, type Period } from '../checkIn/stays';
import { instantOf, minute } from '../time/clock';
import { registrationDayOf } from './registrationDays';

// The tallies of someone's check-ins, as the door rules read them.

/** Starts the names of the breakdown tallies. There are many, so they are read one list at a time, on demand. */
export const breakdownMark = '~';
export const breakdownPrefix = (listId: string): string => `${breakdownMark}${listId}:`;

/** Arrivals are counted in slots of this length. */
export const slotLength = 5 * minute;

export const slotOf = (instant: string): string =>
  instantOf(Math.floor(Date.parse(instant) / slotLength) * slotLength);

/** `strays` have arrived with a ticket that is not for this list or day, and so were never expected. */
export type DoorCount = 'arrived' | 'arrivedCancelled' | 'strays' | 'inside' | 'collected';

export const doorTallyName = (count: DoorCount, { listId, day }: Scope): string =>
  day ? `day:${day}:${count}:${listId}` : `${count}:${listId}`;

export const insideTallyName = (period: Period): string =>
  doorTallyName('inside', period) + (period.isAfterClosing ? ':afterClosing' : '');

/** One list's breakdown tallies, with `breakdownPrefix` removed from their names. */
export type Breakdown = Record<string, number>;

type Aspect = 'type' | 'desk' | 'slot' | 'walkIns' | 'strays';
const breakdownName = (aspect: Aspect, day: string | null): string => `${day ?? 'all'}:${aspect}:`;

/** The arrivals by ticket type, desk or time. Slots are counted for each day, and add up for all days. */
export function breakdownBy(
  breakdown: Breakdown,
  aspect: Aspect,
  day: string | null,
): [string, number][] {
  const prefix = new RegExp(
    `^${breakdownName(aspect, day ?? (aspect === 'slot' ? '[\\d-]+' : null))}`,
  );
  return Object.entries(breakdown)
    .filter(([name]) => prefix.test(name))
    .map(([name, count]) => [name.replace(prefix, ''), count]);
}

/** Someone's first admission to each list, on each day and on all days together. */
export function arrivalsOf(
  facts: CheckInFact[],
  rules: DoorRules,
): (Scope & { entry: CheckInFact })[] {
  const arrivals = new Map<string, Scope & { entry: CheckInFact }>();
  for (const entry of activeFacts(facts).filter(({ kind }) => kind === 'in')) {
    const { listId } = entry;
    for (const day of [null, dayOfFact(entry, rules)]) {
      const key = `${listId} ${day}`;
      if (!arrivals.has(key)) arrivals.set(key, { listId, day, entry });
    }
  }
  return [...arrivals.values()];
}

/** The tallies that count someone as inside, each for the period in which that holds. */
export function insideTallies(facts: CheckInFact[], rules: DoorRules): string[] {
  const stays = staysOf(facts, rules).filter(({ listId }) => !isHandOut(listId, rules));
  const lastOfEach = new Map(
    stays.flatMap((stay) => {
      const { listId, entry } = stay;
      const name = insideTallyName(periodAt(listId, rules, entry.at));
      // A room has no count for all days, since it empties overnight.
      const allDays = insideTallyName({ listId, day: null, isAfterClosing: false });
      return (isRoom(listId, rules) ? (stay.day ? [name] : []) : [name, allDays]).map((each) => [
        each,
        stay,
      ]);
    }),
  );
  return [...lastOfEach].flatMap(([name, { exit }]) => (exit ? [] : name));
}

/** Each thing that was handed over counts against the stock, a second one too. */
export function givenTallies(attendee: Attendee, rules: DoorRules): string[] {
  return activeFacts(attendee.checkIns)
    .filter(({ kind, listId }) => kind === 'in' && isHandOut(listId, rules))
    .map(({ listId }) => `given:${listId}:${kindFor(attendee, listRulesOf(listId, rules), rules)}`);
}

export function attendanceTallies(attendee: Attendee, rules: DoorRules): string[] {
  const { checkIns, deleted, status, ticketType } = attendee;
  if (deleted || checkIns.length === 0) return [];
  const names = new Set<string>();
  const desks: string[] = [];
  const walkedInOn = attendee.source === 'walk-in' && registrationDayOf(attendee, rules)?.day;

  for (const { entry, ...scope } of arrivalsOf(checkIns, rules)) {
    const { listId, day } = scope;
    const audience = audienceOf(scope, rules);
    const { list } = audience;
    const add = (aspect: Aspect, value: string): unknown =>
      names.add(breakdownPrefix(listId) + breakdownName(aspect, day) + value);
    if (status !== 'cancelled') {
      add('type', ticketType ?? '');
      if (!mayCome(attendee, audience, rules)) {
        add('strays', ticketType ?? '');
        names.add(doorTallyName('strays', scope));
      } else if (list.handOut?.kinds.length) {
        names.add(`${doorTallyName('collected', scope)}:${kindFor(attendee, list, rules)}`);
      }
    }
    if (entry.stationName) add('desk', entry.stationName);
    if (walkedInOn && (!day || day === walkedInOn)) add('walkIns', '');
    // Collecting something is no arrival.
    if (!list.handOut) names.add(day ? `day:${day}:headcount` : 'headcount');
    if (!list.handOut && !day && entry.stationName) desks.push(`desk:${entry.stationName}`);
    if (!day) continue;
    if (entry.at) add('slot', slotOf(entry.at));
    names.add(doorTallyName('arrived', scope));
    if (status === 'cancelled') names.add(doorTallyName('arrivedCancelled', scope));
  }
  return [...names, ...desks, ...insideTallies(checkIns, rules), ...givenTallies(attendee, rules)];
}
