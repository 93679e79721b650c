import type { Attendee } from '../attendees/attendee';
import { arrivalsByList } from '../checkIn/checkInFact';
import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import type { AnyRecord } from '../protocol/records';
import type { DoorRules, Scope } from '../checkIn/doorRules';
import {
  doorTallyName,
  rideTallyName,
  ruleDependentTallies,
  slotOf,
  type DoorCount,
} from './attendance';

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
  | 'inside'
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
  if (arrivals.size > 0) names.push('headcount');
  for (const [listId, { stationName: desk }] of arrivals) {
    names.push(`arrived:${listId}`);
    if (status === 'cancelled') names.push(`arrivedCancelled:${listId}`);
    if (desk) names.push(`desk:${desk}`);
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

export function doorTally(tallies: Tallies, count: DoorCount, scope: Scope): number {
  return tallies[doorTallyName(count, scope)] ?? 0;
}

export function daysWithArrivals(tallies: Tallies): string[] {
  const days = Object.keys(tallies).flatMap(
    (name) => /^day:([\d-]{10}):arrived:/.exec(name)?.[1] ?? [],
  );
  return [...new Set(days)].sort();
}

export function isFull({ capacity }: CheckInList, tallies: Tallies, scope: Scope): boolean {
  return capacity !== null && doorTally(tallies, 'inside', scope) >= capacity;
}

/** The counts of a group, such as each desk's, by the part of the name after the colon. */
export function tallyGroup(tallies: Tallies, group: Group): [string, number][] {
  return Object.entries(tallies)
    .filter(([name]) => name.startsWith(`${group}:`))
    .map(([name, count]) => [name.slice(group.length + 1), count]);
}

export const attendeeFilters = ['all', 'not-arrived', 'arrived', 'pending', 'cancelled'] as const;
export type AttendeeFilter = (typeof attendeeFilters)[number];

/**
 * How many rows each filter of the desk shows. Not arrived, arrived and cancelled add up to all, so
 * someone who came in with a cancelled ticket has arrived. Pending tickets are among the first two.
 */
export function filterCounts(tallies: Tallies, scope: Scope): Record<AttendeeFilter, number> {
  const [all, registered] = [tally(tallies, 'all'), tally(tallies, 'registered')];
  const arrived = doorTally(tallies, 'arrived', scope);
  const arrivedCancelled = doorTally(tallies, 'arrivedCancelled', scope);
  return {
    all,
    'not-arrived': registered - (arrived - arrivedCancelled),
    arrived,
    cancelled: all - registered - arrivedCancelled,
    pending: tally(tallies, 'pending'),
  };
}

export function isInFilter(
  attendee: Attendee,
  filter: AttendeeFilter,
  scope: Scope,
  rules: DoorRules,
): boolean {
  const own = talliesOf({ kind: 'attendee', body: attendee }, rules).map((name) => [name, 1]);
  return filterCounts(Object.fromEntries(own), scope)[filter] > 0;
}
