import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import { admitsTicketType } from '../checkIn/verdict';
import { breakdownBy, type Breakdown } from './attendance';
import { lateTickets } from './registrationDays';
import { doorTally, tally, tallyGroup, type Tallies } from './tallies';

/** The counts of one list, on one day or on all days together. */
export interface DashboardFigures {
  /** The valid tickets that the list admits, and that were registered by that day. */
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
  { tallies, breakdown }: { tallies: Tallies; breakdown: Breakdown },
): DashboardFigures {
  const ofDay = day ? (`day:${day}:` as const) : '';
  const late = day ? lateTickets(tallies, day) : undefined;
  const arrivedByType = new Map(breakdownBy(breakdown, 'type', day));
  const byType = tallyGroup(tallies, 'type')
    .map(([type, count]) => ({
      type,
      registered: count - (late?.get(type) ?? 0),
      arrived: arrivedByType.get(type) ?? 0,
    }))
    .filter(({ type, registered }) => registered > 0 && admitsTicketType(list, type))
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
