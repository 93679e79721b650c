import type { Attendee } from '../attendees/attendee';
import { activeFacts, arrivalOn, presenceOn } from '../checkIn/checkInFact';
import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import type { AnyRecord } from '../protocol/records';
import { instantOf, minute } from '../time/clock';

/**
 * Running counts, by name. Each record adds one to some of them, so a change to a record is a small
 * change to the counts, and nothing ever has to count the whole list.
 */
export type Tallies = Record<string, number>;

type Single = 'all' | 'registered' | 'pending' | 'walkIns' | 'headcount';
type Group =
  'arrived' | 'arrivedCancelled' | 'inside' | 'type' | 'typeArrived' | 'desk' | 'slot' | 'rides';
type TallyName = Single | `${Group}:${string}`;

/** Arrivals are counted in slots of this length. */
export const slotLength = 5 * minute;

function attendeeTallies(attendee: Attendee): TallyName[] {
  if (attendee.deleted) return [];
  const { checkIns, status } = attendee;
  const type = attendee.ticketType ?? '';
  const names: TallyName[] = ['all'];
  if (status !== 'cancelled') names.push('registered', `type:${type}`);
  if (status === 'pending') names.push('pending');
  if (attendee.source === 'walk-in') names.push('walkIns');

  const entries = activeFacts(checkIns).filter(({ kind }) => kind === 'in');
  if (entries.length > 0) names.push('headcount');
  for (const listId of new Set(entries.map((entry) => entry.listId))) {
    names.push(`arrived:${listId}`);
    if (status === 'cancelled') names.push(`arrivedCancelled:${listId}`);
    if (presenceOn(checkIns, listId)) names.push(`inside:${listId}`);
    const desk = arrivalOn(checkIns, listId)?.stationName;
    if (desk) names.push(`desk:${desk}`);
  }

  const arrival = arrivalOn(checkIns, mainEntrance.id);
  if (arrival && status !== 'cancelled') names.push(`typeArrived:${type}`);
  if (arrival?.at) {
    names.push(`slot:${instantOf(Math.floor(Date.parse(arrival.at) / slotLength) * slotLength)}`);
  }
  return names;
}

function talliesOf(record: AnyRecord | undefined): TallyName[] {
  if (record?.kind === 'attendee') return attendeeTallies(record.body);
  if (record?.kind !== 'ride') return [];
  const { state, company } = record.body;
  return state === 'booked' || state === 'requested' ? [`rides:${company.name}`] : [];
}

/** Adds to `steps` what the counts gain and lose when one version of a record replaces another. */
export function stepTallies(
  steps: Map<string, number>,
  before: AnyRecord | undefined,
  after: AnyRecord | undefined,
): void {
  for (const name of talliesOf(before)) steps.set(name, (steps.get(name) ?? 0) - 1);
  for (const name of talliesOf(after)) steps.set(name, (steps.get(name) ?? 0) + 1);
}

export function tally(tallies: Tallies, name: TallyName): number {
  return tallies[name] ?? 0;
}

export function isFull({ id, capacity }: CheckInList, tallies: Tallies): boolean {
  return capacity !== null && tally(tallies, `inside:${id}`) >= capacity;
}

/** The counts of a group, such as each desk's, by the part of the name after the colon. */
export function tallyGroup(tallies: Tallies, group: Group): [string, number][] {
  return Object.entries(tallies)
    .filter(([name]) => name.startsWith(`${group}:`))
    .map(([name, count]) => [name.slice(group.length + 1), count]);
}

export const attendeeFilters = ['all', 'not-arrived', 'arrived', 'pending'] as const;
export type AttendeeFilter = (typeof attendeeFilters)[number];

/** How many rows each filter of the desk shows. A cancelled ticket is not expected to arrive. */
export function filterCounts(tallies: Tallies, listId: string): Record<AttendeeFilter, number> {
  const arrived = tally(tallies, `arrived:${listId}`);
  const arrivedWithTicket = arrived - tally(tallies, `arrivedCancelled:${listId}`);
  return {
    all: tally(tallies, 'all'),
    'not-arrived': tally(tallies, 'registered') - arrivedWithTicket,
    arrived,
    pending: tally(tallies, 'pending'),
  };
}
