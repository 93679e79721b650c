import type { Attendee } from '../attendees/attendee';
import { arrivalsByList } from '../checkIn/checkInFact';
import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import type { AnyRecord } from '../protocol/records';
import { isRoom, plainRules, type DoorRules, type Scope } from '../checkIn/doorRules';
import { periodAt, type Period } from '../checkIn/stays';
import { doorTallyName, insideTallyName, slotOf, type DoorCount } from './attendance';
import { sharesOf, sumOfShares } from './audienceTallies';
import { rideTallyName, ruleDependentTallies } from './recount';

/**
 * Running counts, by name. Each record adds one to some of them, so they are updated as records change,
 * without scanning the whole list.
 */
export type Tallies = Record<string, number>;

type Daily<Name extends string> = Name | `day:${string}:${Name}`;
type Single = 'all' | 'registered' | 'pending' | Daily<'walkIns' | 'headcount'>;
type Group =
  | 'arrived'
  | 'arrivedCancelled'
  | `given:${string}`
  | 'type'
  | 'typeArrived'
  | 'desk'
  | 'slot'
  | Daily<'rides'>;
type TallyName = Single | `${Group}:${string}`;

function attendeeTallies(attendee: Attendee): TallyName[] {
  if (attendee.deleted) return [];
  const { checkIns, status } = attendee;
  const type = attendee.ticketType ?? '';
  const names: TallyName[] = ['all'];
  if (status !== 'cancelled') names.push('registered', `type:${type}`);
  if (status === 'pending') names.push('pending');
  if (attendee.source === 'walk-in') names.push('walkIns');

  const arrivals = arrivalsByList(checkIns);
  for (const listId of arrivals.keys()) {
    names.push(`arrived:${listId}`);
    if (status === 'cancelled') names.push(`arrivedCancelled:${listId}`);
  }

  const arrival = arrivals.get(mainEntrance.id);
  if (arrival && status !== 'cancelled') names.push(`typeArrived:${type}`);
  if (arrival?.at) names.push(`slot:${slotOf(arrival.at)}`);
  return names;
}

function talliesOf(record: AnyRecord | undefined, rules: DoorRules): string[] {
  if (record?.kind === 'attendee')
    return [...attendeeTallies(record.body), ...ruleDependentTallies(record, rules)];
  if (record?.kind !== 'ride') return [];
  const name = rideTallyName(record.body);
  return name ? [name, ...ruleDependentTallies(record, rules)] : [];
}

/** Adds to `steps` the change in each tally when `after` replaces `before`. */
export function stepTallies(
  steps: Map<string, number>,
  before: AnyRecord | undefined,
  after: AnyRecord | undefined,
  rules: DoorRules,
): void {
  for (const name of talliesOf(before, rules)) steps.set(name, (steps.get(name) ?? 0) - 1);
  for (const name of talliesOf(after, rules)) steps.set(name, (steps.get(name) ?? 0) + 1);
}

export function tally(tallies: Tallies, name: TallyName): number {
  return tallies[name] ?? 0;
}

export function doorTally(
  tallies: Tallies,
  count: Exclude<DoorCount, 'inside' | 'collected'>,
  scope: Scope,
): number {
  return tallies[doorTallyName(count, scope)] ?? 0;
}

export function daysWithArrivals(tallies: Tallies): string[] {
  const days = Object.keys(tallies).flatMap(
    (name) => /^day:([\d-]{10}):arrived:/.exec(name)?.[1] ?? [],
  );
  return [...new Set(days)].sort();
}

/** The lists in use, and the archived ones that have check-ins. */
export const listsWithPast = (lists: CheckInList[], tallies: Tallies): CheckInList[] =>
  lists.filter(({ id, archived }) => !archived || tally(tallies, `arrived:${id}`) > 0);

function insideCount(tallies: Tallies, period: Period): number {
  return tallies[insideTallyName(period)] ?? 0;
}

/** How many things a hand-out has given, on all days. */
export const givenAt = (tallies: Tallies, listId: string): number =>
  tallyGroup(tallies, `given:${listId}`).reduce((sum, [, count]) => sum + count, 0);

/** How much of a list's capacity is taken: by those inside, or at a hand-out by the things given. */
export function occupancyOf(
  { id, capacity, handOut }: CheckInList,
  tallies: Tallies,
  rules: DoorRules,
  now: string,
): { inside: number; isFull: boolean } {
  const inside = handOut ? givenAt(tallies, id) : insideCount(tallies, periodAt(id, rules, now));
  return { inside, isFull: capacity !== null && inside >= capacity };
}

/** The tallies as scripts and older dashboards read them, with `inside:LIST` for each room at this time. */
export function withRoomsAt(tallies: Tallies, rules: DoorRules, now: string): Tallies {
  const rooms = tallyGroup(tallies, 'arrived')
    .filter(([id]) => isRoom(id, rules))
    .map(([id]) => [`inside:${id}`, insideCount(tallies, periodAt(id, rules, now))] as const);
  return { ...tallies, ...Object.fromEntries(rooms.filter(([, count]) => count > 0)) };
}

/** How many valid or pending tickets are for this list. */
export const mayComeTo = (tallies: Tallies, scope: Scope, rules: DoorRules): number =>
  sumOfShares(sharesOf(tallies, scope, rules));

/** The seats that are neither booked nor taken by someone without a booking. Null if there is no capacity. */
export function freeSeatsOf(
  { capacity }: CheckInList,
  tallies: Tallies,
  scope: Scope,
  rules: DoorRules,
): number | null {
  if (capacity === null) return null;
  return Math.max(
    0,
    capacity - doorTally(tallies, 'arrived', scope) - expectedAt(tallies, scope, rules),
  );
}

/** How many of those who may come have not. */
export function expectedAt(tallies: Tallies, scope: Scope, rules: DoorRules): number {
  const unexpected =
    doorTally(tallies, 'arrivedCancelled', scope) + doorTally(tallies, 'strays', scope);
  return mayComeTo(tallies, scope, rules) - (doorTally(tallies, 'arrived', scope) - unexpected);
}

/** The counts of a group, such as each desk's, by the part of the name after the colon. */
export function tallyGroup(tallies: Tallies, group: Group): [string, number][] {
  return Object.entries(tallies)
    .filter(([name]) => name.startsWith(`${group}:`))
    .map(([name, count]) => [name.slice(group.length + 1), count]);
}

export const attendeeFilters = [
  'all',
  'not-arrived',
  'arrived',
  'pending',
  'cancelled',
  'inside',
] as const;
export type AttendeeFilter = (typeof attendeeFilters)[number];

/** A scope, and the period in which to count who is inside. Without one, that is the scope's. */
export type FilterScope = Scope & { period?: Omit<Period, 'listId'> };

export const periodOf = ({ listId, day, period }: FilterScope): Period => ({
  listId,
  ...(period ?? { day, isAfterClosing: false }),
});

/**
 * How many rows each filter of the desk shows. Not arrived are those who may come, and someone who came in
 * with a cancelled ticket has arrived. Pending tickets are among those two.
 */
export function filterCounts(
  tallies: Tallies,
  scope: FilterScope,
  rules = plainRules,
): Record<AttendeeFilter, number> {
  const [all, registered] = [tally(tallies, 'all'), tally(tallies, 'registered')];
  return {
    all,
    'not-arrived': expectedAt(tallies, scope, rules),
    arrived: doorTally(tallies, 'arrived', scope),
    cancelled: all - registered - doorTally(tallies, 'arrivedCancelled', scope),
    pending: tally(tallies, 'pending'),
    inside: insideCount(tallies, periodOf(scope)),
  };
}

export function isInFilter(
  attendee: Attendee,
  filter: AttendeeFilter,
  scope: FilterScope,
  rules: DoorRules,
): boolean {
  const own = talliesOf({ kind: 'attendee', body: attendee }, rules).map((name) => [name, 1]);
  return filterCounts(Object.fromEntries(own), scope, rules)[filter] > 0;
}
