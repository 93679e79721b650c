import { listRulesOf, type DoorRules } from '../checkIn/doorRules';
import type { Stay } from '../checkIn/stays';
import { endOfDay } from '../checkIn/validity';
import type { Payment } from '../payments/payment';
import { instantOf } from '../time/clock';
import { slotLength } from './attendance';

/** Of those who were registered, how many came. The rest did not. */
export interface Turnout {
  label: string;
  registered: number;
  arrived: number;
}

export interface Peak {
  count: number;
  at: string;
}

/** The event in figures. It names no person and no desk. Arrivals are those at the main entrance. */
export interface ClosingReport {
  madeAt: string;
  registered: number;
  /** With those who were let in on a ticket that is cancelled or not for the day. */
  arrived: number;
  missing: number;
  walkIns: number;
  byType: Turnout[];
  byGroup: Turnout[];
  /** Each label is a day. `slots` are that day's arrivals, by the start of each five minutes. */
  byDay: (Turnout & { walkIns: number; slots: [string, number][] })[];
  busiestQuarter: Peak | null;
  rooms: { name: string; capacity: number | null; admitted: number; peak: Peak | null }[];
  /** A row for each hand-out, or for each kind that it has stock of. */
  handOuts: { name: string; kind: string; given: number; left: number | null }[];
  money: (Payment & { count: number })[];
}

const slotsInQuarter = 3;

/** The three slots in a row with the most arrivals. Of equal ones, the earliest. */
export function busiestQuarterOf(slots: [string, number][]): Peak | null {
  const counts = new Map(slots.map(([start, count]) => [Date.parse(start), count]));
  let busiest: Peak | null = null;
  for (const start of [...counts.keys()].sort((a, b) => a - b)) {
    let count = 0;
    for (let slot = 0; slot < slotsInQuarter; slot++)
      count += counts.get(start + slot * slotLength) ?? 0;
    if (count > (busiest?.count ?? 0)) busiest = { count, at: instantOf(start) };
  }
  return busiest;
}

/** One person more or fewer in a room, from that time on. */
export type Step = [at: string, change: 1 | -1];

/** When a stay counts towards a room's occupancy, as on the dashboard: until an exit, closing time or 04:00. */
export function stepsOf({ listId, entry, exit, day }: Stay, rules: DoorRules): Step[] {
  const { at } = entry;
  if (!at || !day) return [];
  const ends = [exit?.at, listRulesOf(listId, rules).closesAt, endOfDay(day, rules.timeZone)];
  const [end = at] = ends.flatMap((each) => (each && each >= at ? each : [])).sort();
  return [
    [at, 1],
    [end, -1],
  ];
}

/** The most people inside at once, and when that was first reached. */
export function peakOf(steps: Step[]): Peak | null {
  let inside = 0;
  let peak: Peak | null = null;
  // Whoever leaves at an instant has left before the next one enters.
  for (const [at, change] of steps.toSorted(([a, x], [b, y]) =>
    a === b ? x - y : a < b ? -1 : 1,
  )) {
    inside += change;
    if (inside > (peak?.count ?? 0)) peak = { count: inside, at };
  }
  return peak;
}
