import type { NamedGroup } from '../attendees/groups';
import type { TicketType } from '../attendees/ticketTypes';
import type { EventDetails } from '../settings/eventDetails';
import { hour } from '../time/clock';
import { dayOf, isTimeZone } from '../time/eventTime';
import type { CheckInFact } from './checkInFact';
import { mainEntrance, type CheckInList } from './checkInList';

/** Who may come to a list, and when. */
export type ListRules = Pick<
  CheckInList,
  'id' | 'ticketTypes' | 'opensAt' | 'closesAt' | 'requires'
> & {
  /** `kinds` are the values that there is stock of. */
  handOut?: Pick<NonNullable<CheckInList['handOut']>, 'by'> & { kinds: string[] };
};

/** The settings that determine how check-in facts are turned into stays and counts. */
export interface DoorRules extends Pick<EventDetails, 'timeZone' | 'firstDay'> {
  /** The ids of the lists that have each setting. */
  eachDay: string[];
  exclusive: string[];
  /** Only the lists that have any such rule. */
  lists: ListRules[];
  /** The ticket types that are valid on certain days only. */
  dayTickets: Required<Pick<TicketType, 'name' | 'days'>>[];
  /** A list names the groups that it requires, and an attendee holds their ids. */
  groups: NamedGroup[];
}

export const plainRules: DoorRules = {
  timeZone: 'UTC',
  firstDay: null,
  eachDay: [],
  exclusive: [],
  lists: [],
  dayTickets: [],
  groups: [],
};

/** The sections of the settings that the rules come from. */
export const ruleSections = ['event', 'lists', 'ticketTypes', 'groups'] as const;

function rulesOfList(list: CheckInList): ListRules[] {
  const { id, ticketTypes, opensAt, closesAt, requires, handOut } = list;
  if (ticketTypes.length === 0 && !(opensAt ?? closesAt ?? requires ?? handOut)) return [];
  const rules: ListRules = { id, ticketTypes, opensAt, closesAt, ...(requires && { requires }) };
  if (handOut)
    rules.handOut = {
      ...(handOut.by && { by: handOut.by }),
      kinds: Object.keys(handOut.stock ?? {}),
    };
  return [rules];
}

export interface RuleSettings {
  event: EventDetails;
  lists: CheckInList[];
  ticketTypes?: TicketType[];
  groups?: NamedGroup[];
}

export function doorRulesOf(settings: RuleSettings): DoorRules {
  const { ticketTypes = [], groups = [] } = settings;
  const { timeZone, firstDay } = settings.event;
  const idsWith = (setting: 'eachDay' | 'exclusive'): string[] =>
    settings.lists.flatMap((list) => (list[setting] ? list.id : [])).sort();
  return {
    // Another computer may know a zone that this one does not.
    timeZone: isTimeZone(timeZone) ? timeZone : 'UTC',
    firstDay,
    eachDay: idsWith('eachDay'),
    exclusive: idsWith('exclusive'),
    lists: settings.lists.flatMap(rulesOfList),
    dayTickets: ticketTypes.flatMap(({ name, days }) =>
      days ? { name, days: days.toSorted() } : [],
    ),
    groups: groups.map(({ id, name }) => ({ id, name })),
  };
}

export function listRulesOf(id: string, { lists }: DoorRules): ListRules {
  return (
    lists.find((list) => list.id === id) ?? { id, ticketTypes: [], opensAt: null, closesAt: null }
  );
}

export const isHandOut = (listId: string, rules: DoorRules): boolean =>
  listRulesOf(listId, rules).handOut !== undefined;

/** A room is any list but the main entrance and the hand-outs. */
export const isRoom = (listId: string, rules: DoorRules): boolean =>
  listId !== mainEntrance.id && !isHandOut(listId, rules);

/** A day starts at 04:00, so that a party past midnight counts towards the day before. */
const dayStartMs = 4 * hour;

export function doorDayOf(instant: string, { timeZone }: Pick<DoorRules, 'timeZone'>): string {
  return dayOf(instant, timeZone, dayStartMs);
}

/** An imported arrival without a time counts towards the event's first day. */
export function dayOfFact({ at }: Pick<CheckInFact, 'at'>, rules: DoorRules): string | null {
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
