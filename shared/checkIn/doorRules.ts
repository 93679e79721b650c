import type { EventDetails } from '../settings/eventDetails';
import { hour } from '../time/clock';
import { dayOf, isTimeZone } from '../time/eventTime';
import type { CheckInFact } from './checkInFact';
import type { CheckInList } from './checkInList';

/** The settings that determine how check-in facts are turned into stays and counts. */
export interface DoorRules extends Pick<EventDetails, 'timeZone' | 'firstDay'> {
  /** The ids of the lists that have each setting. */
  eachDay: string[];
  exclusive: string[];
}

export const plainRules: DoorRules = {
  timeZone: 'UTC',
  firstDay: null,
  eachDay: [],
  exclusive: [],
};

export function doorRulesOf(settings: { event: EventDetails; lists: CheckInList[] }): DoorRules {
  const { timeZone, firstDay } = settings.event;
  const idsWith = (setting: 'eachDay' | 'exclusive'): string[] =>
    settings.lists.flatMap((list) => (list[setting] ? list.id : [])).sort();
  return {
    // Another computer may know a zone that this one does not.
    timeZone: isTimeZone(timeZone) ? timeZone : 'UTC',
    firstDay,
    eachDay: idsWith('eachDay'),
    exclusive: idsWith('exclusive'),
  };
}

/** A day starts at 04:00, so that a party past midnight counts towards the day before. */
const dayStartMs = 4 * hour;

export function doorDayOf(instant: string, { timeZone }: Pick<DoorRules, 'timeZone'>): string {
  return dayOf(instant, timeZone, dayStartMs);
}

/** An imported arrival without a time counts towards the event's first day. */
export function dayOfFact({ at }: CheckInFact, rules: DoorRules): string | null {
  return at ? doorDayOf(at, rules) : rules.firstDay;
}

/** A list on one day, or with null on all days together. */
export interface Scope {
  listId: string;
  day: string | null;
}

/** The scope in which a list's check-ins count now: today if it resets each day, or else all days. */
export function scopeAt(listId: string, rules: DoorRules, now: string): Scope {
  return { listId, day: rules.eachDay.includes(listId) ? doorDayOf(now, rules) : null };
}
