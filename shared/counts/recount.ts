import { doorDayOf, listRulesOf, type DoorRules } from '../checkIn/doorRules';
import type { AnyRecord } from '../protocol/records';
import type { Ride } from '../rides/ride';
import { attendanceTallies, breakdownMark } from './attendance';
import { audienceTallies, isCountedApart } from './audienceTallies';
import { registrationTallies } from './registrationDays';

/** The names of the tallies that depend on the door rules start with these, so that they can be dropped. */
export const ruleDependentPrefixes = [
  ...['inside:', 'day:', 'headcount', 'desk:', 'strays:', 'given:', 'collected:', 'pass:', 'may:'],
  breakdownMark,
];

export const rideTallyName = ({ state, company }: Ride): string | undefined =>
  state === 'booked' || state === 'requested' ? `rides:${company.name}` : undefined;

export function ruleDependentTallies({ kind, body }: AnyRecord, rules: DoorRules): string[] {
  if (kind === 'attendee')
    return [
      ...attendanceTallies(body, rules),
      ...audienceTallies(body, rules),
      ...registrationTallies(body, rules),
    ];
  if (kind !== 'ride') return [];
  const name = rideTallyName(body);
  return name ? [`day:${doorDayOf(body.departureTime, rules)}:${name}`] : [];
}

/** What has to be counted again when the door rules change. */
export interface Recount {
  /** Recount only the attendees admitted to these lists. Null means every attendee and ride. */
  listIds: string[] | null;
  /** Adds this record's changes in the tallies to `steps`. */
  step(steps: Map<string, number>, record: AnyRecord): void;
}

/** The rules that bear on the tallies of people who have not been anywhere. */
function rulesForEveryone({ timeZone, firstDay, lists, groups }: DoorRules): string {
  const apart = lists
    .filter(isCountedApart)
    .map(({ id, requires, handOut }) => ({ id, requires, handOut }));
  const byGroup = apart.some(({ requires, handOut }) =>
    [requires?.field, handOut?.by].includes('groups'),
  );
  return JSON.stringify([
    timeZone,
    firstDay,
    apart.sort((a, b) => (a.id < b.id ? -1 : 1)),
    byGroup && groups,
  ]);
}

/** The rules that bear on the tallies of the people whom a list has admitted. */
function rulesForVisitors(listId: string, rules: DoorRules): string {
  const { eachDay, exclusive, dayTickets } = rules;
  return JSON.stringify([
    listRulesOf(listId, rules),
    eachDay.includes(listId),
    exclusive.includes(listId),
    dayTickets,
  ]);
}

function add(steps: Map<string, number>, names: string[], step: number): void {
  for (const name of names) steps.set(name, (steps.get(name) ?? 0) + step);
}

/** Counts everything, for tallies from which those that depend on the rules have been dropped. */
export const recountFromZero = (rules: DoorRules): Recount => ({
  listIds: null,
  step: (steps, record) => add(steps, ruleDependentTallies(record, rules), 1),
});

/**
 * Moves each record from its tallies under the old rules to those under the new, so the counts can be read
 * meanwhile. Undefined if the change affects no tally. `visited` names the lists that have admitted anyone.
 */
export function movedRecountFor(
  before: DoorRules,
  after: DoorRules,
  visited: string[],
): Recount | undefined {
  const listIds =
    rulesForEveryone(before) === rulesForEveryone(after)
      ? visited.filter((id) => rulesForVisitors(id, before) !== rulesForVisitors(id, after))
      : null;
  if (listIds?.length === 0) return undefined;
  return {
    listIds,
    step(steps, record) {
      add(steps, ruleDependentTallies(record, before), -1);
      add(steps, ruleDependentTallies(record, after), 1);
    },
  };
}

/** For a recount in one go. Where that is of everyone it starts from zero, which is half the work. */
export function recountFor(
  before: DoorRules | undefined,
  after: DoorRules,
  visited: string[],
): Recount | undefined {
  if (!before) return recountFromZero(after);
  const recount = movedRecountFor(before, after, visited);
  return recount?.listIds === null ? recountFromZero(after) : recount;
}
