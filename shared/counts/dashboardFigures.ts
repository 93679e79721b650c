import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import { listRulesOf, type DoorRules } from '../checkIn/doorRules';
import { breakdownBy, type Breakdown } from './attendance';
import { isCountedApart, sharesOf } from './audienceTallies';
import { lateTickets } from './registrationDays';
import { doorTally, tally, tallyGroup, type Tallies } from './tallies';

/** The counts of one list, on one day or on all days together. */
export interface DashboardFigures {
  /** The tickets that are for the list and the day. Where it needs no booking, those registered by that day. */
  registered: number;
  arrived: number;
  /** Those of `registered` who have not arrived. */
  missing: number;
  /** Who registered on site that day. For any list but the main entrance, only those whom it admitted. */
  walkIns: number;
  /** Who came to any list. */
  headcount: number;
  byType: { type: string; registered: number; arrived: number }[];
  /** By company, for the rides that leave that day. */
  rides: [string, number][];
}

const sumOf = (numbers: number[]): number => numbers.reduce((sum, each) => sum + each, 0);

export function dashboardFigures(
  list: CheckInList,
  day: string | null,
  { tallies, breakdown, rules }: { tallies: Tallies; breakdown: Breakdown; rules: DoorRules },
): DashboardFigures {
  const ofDay = day ? (`day:${day}:` as const) : '';
  const late =
    day && !isCountedApart(listRulesOf(list.id, rules)) ? lateTickets(tallies, day) : undefined;
  const mayCome = new Map<string, number>();
  for (const { ticketType, count } of sharesOf(tallies, { listId: list.id, day }, rules))
    mayCome.set(ticketType, (mayCome.get(ticketType) ?? 0) + count);
  const arrived = new Map(breakdownBy(breakdown, 'type', day));
  const strays = new Map(breakdownBy(breakdown, 'strays', day));
  const byType = [...mayCome]
    .map(([type, count]) => ({
      type,
      registered: count - (late?.get(type) ?? 0),
      arrived: (arrived.get(type) ?? 0) - (strays.get(type) ?? 0),
    }))
    .filter(({ registered }) => registered > 0)
    .sort((a, b) => b.registered - a.registered);
  return {
    registered: sumOf(byType.map(({ registered }) => registered)),
    arrived: doorTally(tallies, 'arrived', { listId: list.id, day }),
    missing: sumOf(byType.map(({ registered, arrived }) => registered - arrived)),
    walkIns:
      list.id === mainEntrance.id
        ? tally(tallies, `${ofDay}walkIns`)
        : (breakdownBy(breakdown, 'walkIns', day)[0]?.[1] ?? 0),
    headcount: tally(tallies, `${ofDay}headcount`),
    byType,
    rides: tallyGroup(tallies, `${ofDay}rides`),
  };
}
