import type { Attendee } from '../attendees/attendee';
import { activeFacts, type CheckInFact } from '../checkIn/checkInFact';
import { dayOfFact, doorDayOf, type DoorRules, type Scope } from '../checkIn/doorRules';
import { staysOf } from '../checkIn/stays';
import type { AnyRecord } from '../protocol/records';
import type { Ride } from '../rides/ride';
import { instantOf, minute } from '../time/clock';
import { registrationDayOf, registrationTallies } from './registrationDays';

// The tallies that depend on the door rules. Their names start with one of `ruleDependentPrefixes`, so that
// they can be dropped and recounted when the rules change.

/** Starts the names of the breakdown tallies. There are many, so they are read one list at a time, on demand. */
export const breakdownMark = '~';
export const breakdownPrefix = (listId: string): string => `${breakdownMark}${listId}:`;

export const ruleDependentPrefixes = ['inside:', 'day:', breakdownMark];

/** Arrivals are counted in slots of this length. */
export const slotLength = 5 * minute;

export const slotOf = (instant: string): string =>
  instantOf(Math.floor(Date.parse(instant) / slotLength) * slotLength);

export type DoorCount = 'arrived' | 'arrivedCancelled' | 'inside';

export const doorTallyName = (count: DoorCount, { listId, day }: Scope): string =>
  day ? `day:${day}:${count}:${listId}` : `${count}:${listId}`;

/** One list's breakdown tallies, with `breakdownPrefix` removed from their names. */
export type Breakdown = Record<string, number>;

type Aspect = 'type' | 'desk' | 'slot' | 'walkIns';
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

function attendanceTallies(attendee: Attendee, rules: DoorRules): string[] {
  const { checkIns, deleted, status, ticketType } = attendee;
  if (deleted || checkIns.length === 0) return [];
  const names = new Set<string>();
  const walkedInOn = attendee.source === 'walk-in' && registrationDayOf(attendee, rules)?.day;

  for (const { entry, ...scope } of arrivalsOf(checkIns, rules)) {
    const { listId, day } = scope;
    const add = (aspect: Aspect, value: string): unknown =>
      names.add(breakdownPrefix(listId) + breakdownName(aspect, day) + value);
    if (status !== 'cancelled') add('type', ticketType ?? '');
    if (entry.stationName) add('desk', entry.stationName);
    if (walkedInOn && (!day || day === walkedInOn)) add('walkIns', '');
    if (!day) continue;
    names.add(`day:${day}:headcount`);
    if (entry.at) add('slot', slotOf(entry.at));
    names.add(doorTallyName('arrived', scope));
    if (status === 'cancelled') names.add(doorTallyName('arrivedCancelled', scope));
  }

  const stays = staysOf(checkIns, rules);
  for (const { listId, exit } of new Map(stays.map((stay) => [stay.listId, stay])).values())
    if (!exit) names.add(doorTallyName('inside', { listId, day: null }));
  for (const { listId, day, exit } of stays)
    if (!exit && day && rules.eachDay.includes(listId))
      names.add(doorTallyName('inside', { listId, day }));
  return [...names];
}

export const rideTallyName = ({ state, company }: Ride): string | undefined =>
  state === 'booked' || state === 'requested' ? `rides:${company.name}` : undefined;

export function ruleDependentTallies({ kind, body }: AnyRecord, rules: DoorRules): string[] {
  if (kind === 'attendee')
    return [...attendanceTallies(body, rules), ...registrationTallies(body, rules)];
  if (kind !== 'ride') return [];
  const name = rideTallyName(body);
  return name ? [`day:${doorDayOf(body.departureTime, rules)}:${name}`] : [];
}

/** What has to be counted again when the door rules change. */
export interface Recount {
  /** Recount only the attendees admitted to these lists. Null means every attendee and ride, from zero. */
  listIds: string[] | null;
  /** Adds this record's changes in the tallies to `steps`. */
  step(steps: Map<string, number>, record: AnyRecord): void;
}

/** Undefined if the change of rules affects no tally. */
export function recountFor(
  before: DoorRules | undefined,
  after: DoorRules,
  hasArrivals: (listId: string) => boolean,
): Recount | undefined {
  const add = (steps: Map<string, number>, names: string[], step: number): void =>
    names.forEach((name) => steps.set(name, (steps.get(name) ?? 0) + step));
  if (before?.timeZone !== after.timeZone || before.firstDay !== after.firstDay) {
    return {
      listIds: null,
      step: (steps, record) => add(steps, ruleDependentTallies(record, after), 1),
    };
  }
  const listIds = (['eachDay', 'exclusive'] as const).flatMap((setting) =>
    [...before[setting], ...after[setting]].filter(
      (id) => before[setting].includes(id) !== after[setting].includes(id) && hasArrivals(id),
    ),
  );
  if (listIds.length === 0) return undefined;
  return {
    listIds,
    step(steps, record) {
      add(steps, ruleDependentTallies(record, before), -1);
      add(steps, ruleDependentTallies(record, after), 1);
    },
  };
}
