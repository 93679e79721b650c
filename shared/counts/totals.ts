import { z } from 'zod';
import type { CheckInFact } from '../checkIn/checkInFact';
import type { CheckInList } from '../checkIn/checkInList';
import {
  doorRulesOf,
  isHandOut,
  isRoom,
  listRulesOf,
  type DoorRules,
  type RuleSettings,
} from '../checkIn/doorRules';
import { staysOf, visitsOf, type Stay } from '../checkIn/stays';
import { endOfDay } from '../checkIn/validity';
import { sumOf } from '../payments/amounts';
import { minute } from '../time/clock';
import { daysLater, instantOfWallTime } from '../time/eventTime';

// How long someone attended, and what that earns. People's credits rest on these rules, so
// `docs/certificates.md` states each of them.

export const totalsSettingsSchema = z.object({
  /** The time of day until which a stay counts if nothing else ends it. Null is 04:00, when the doors' day ends. */
  dayEndsAt: z.iso.time({ precision: -1 }).nullable(),
});

export type TotalsSettings = RuleSettings & { totals: z.infer<typeof totalsSettingsSchema> };

export interface Totals {
  /** The days on which they were admitted anywhere, in order. */
  days: string[];
  /** Whole minutes, by the id of each list that admitted them, in the order of their first visits. */
  minutesByList: Map<string, number>;
  /** Time spent on several lists at once counts once. */
  minutes: number;
  credits: number;
}

type Span = [startMs: number, endMs: number];

/** The whole minutes that any of the spans covers. */
function minutesIn(spans: Span[]): number {
  let [covered, reached] = [0, -Infinity];
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return Math.floor(covered / minute);
}

/** The latest that a stay without a scan out can end: when its list closes that day, or else with the day. */
function closingOf({ listId, day }: Stay, rules: DoorRules, dayEndsAt: string | null): number {
  const nightEnd = day && endOfDay(day, rules.timeZone);
  if (!nightEnd) return -Infinity;
  const { closesAt } = listRulesOf(listId, rules);
  if (closesAt && closesAt <= nightEnd) return Date.parse(closesAt);
  const date = dayEndsAt && dayEndsAt <= '04:00' ? daysLater(day, 1) : day;
  const dayEnd = dayEndsAt && instantOfWallTime(`${date}T${dayEndsAt}`, rules.timeZone);
  return dayEnd ? Date.parse(dayEnd) : Date.parse(nightEnd) + 1;
}

/** A visit has one span, and a further one for each time that the person came back from another room. */
function spansOf(visit: Stay, visits: Stay[], rules: DoorRules, closing: number): Span[] {
  const { listId, entry, exit } = visit;
  if (!entry.at) return [];
  if (exit?.at && exit.listId === listId) return [[Date.parse(entry.at), Date.parse(exit.at)]];

  const timesOf = (stay: Stay): number[] =>
    [stay.entry, ...stay.repeats].flatMap(({ at }) => (at ? Date.parse(at) : []));
  const isOtherRoom = (other: Stay): boolean =>
    other.listId !== listId && isRoom(other.listId, rules);
  const moves = isRoom(listId, rules) ? visits.filter(isOtherRoom).flatMap(timesOf) : [];
  const latest = Math.min(closing, exit?.at ? Date.parse(exit.at) : Infinity);
  const first = Date.parse(entry.at);
  return timesOf(visit)
    .filter((start) => start >= first)
    .map((start) => [start, Math.min(latest, ...moves.filter((move) => move > start))]);
}

function creditsFor(list: CheckInList, visits: Stay[]): number {
  const days = visits.filter(({ listId }) => listId === list.id).map(({ day }) => day);
  const times = list.eachDay ? new Set(days).size : Math.min(1, days.length);
  return times * (list.credits ?? 0);
}

/** Returns a function that adds up someone's check-ins. A stay that goes on counts until `now`. */
export function totalsUnder(
  settings: TotalsSettings,
  now: string,
): (checkIns: CheckInFact[]) => Totals {
  const rules = doorRulesOf(settings);
  const worthCredits = settings.lists.filter(({ credits }) => credits);
  return (checkIns) => {
    const visits = staysOf(checkIns, rules)
      .filter(({ listId }) => !isHandOut(listId, rules))
      .flatMap((stay) => visitsOf(stay, rules));
    const spans = new Map<string, Span[]>();
    for (const visit of visits) {
      const closing = Math.min(Date.parse(now), closingOf(visit, rules, settings.totals.dayEndsAt));
      const earlier = spans.get(visit.listId) ?? [];
      spans.set(visit.listId, [...earlier, ...spansOf(visit, visits, rules, closing)]);
    }
    return {
      days: [...new Set(visits.flatMap(({ day }) => day ?? []))].sort(),
      minutesByList: new Map([...spans].map(([listId, own]) => [listId, minutesIn(own)])),
      minutes: minutesIn([...spans.values()].flat()),
      credits: sumOf(worthCredits.map((list) => creditsFor(list, visits))),
    };
  };
}
