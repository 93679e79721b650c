import { fieldKey, groupIdNamed, valueKey, type ValueFilter } from '#shared/attendees/fieldValues';
import type { Group } from '#shared/attendees/groups';
import { audienceOf } from '#shared/checkIn/audience';
import type { DoorRules, Scope } from '#shared/checkIn/doorRules';
import { insideTallyName } from '#shared/counts/attendance';
import { hasOwnTimes } from '#shared/counts/audienceTallies';
import {
  periodOf,
  tallyGroup,
  type AttendeeFilter,
  type FilterScope,
  type Tallies,
} from '#shared/counts/tallies';
import type { ListFilter } from '#shared/screens/attendeeList';
import type { Condition } from '../search/search';
import { bookedToken, scopeToken } from './attendeeIndex';

// The list's filters, as conditions on the table `listed`.

export const allOf = (...conditions: Condition[]): Condition => ({
  sql: conditions.map(({ sql }) => sql).join(' AND ') || 'true',
  values: conditions.flatMap(({ values }) => values),
});

export const notCancelled: Condition = { sql: "status <> 'cancelled'", values: [] };

/** What the conditions need to know of the event. */
export interface ListContext {
  groups(): Group[];
  doorRules(): DoorRules;
  tallies(): Tallies;
}

const standingHas = (token: string): Condition => ({
  sql: 'instr(standing, ?)',
  values: [`|${token}|`],
});

/** Those who may come to a list. A rule that excludes nobody adds no condition, and so costs nothing. */
export function audienceCondition(scope: Scope, context: ListContext): Condition {
  const { list, days, admitsType } = audienceOf(scope, context.doorRules());
  const [first, last] = days;
  const tallies = context.tallies();
  const barred = tallyGroup(tallies, 'type').flatMap(([type]) =>
    admitsType(type || null) ? [] : type,
  );
  const conditions = [notCancelled];
  if (barred.length > 0)
    conditions.push({
      sql: 'ticket_type NOT IN (SELECT barred.value FROM json_each(?) barred)',
      values: [JSON.stringify(barred)],
    });
  if (list.requires) conditions.push(standingHas(bookedToken(list.id)));
  if (hasOwnTimes(tallies))
    conditions.push({
      sql: "(last_day = '' OR ? <= last_day) AND (? = '' OR first_day <= ?)",
      values: [first, last, last],
    });
  return allOf(...conditions);
}

export function conditionFor(
  filter: AttendeeFilter,
  scope: FilterScope,
  context: ListContext,
): Condition {
  const values = [`|${scopeToken(scope)}|`];
  switch (filter) {
    case 'all':
      return allOf();
    case 'pending':
      return { sql: "status = 'pending'", values: [] };
    case 'arrived':
      return { sql: 'instr(admitted_to, ?)', values };
    case 'not-arrived':
      return allOf(audienceCondition(scope, context), { sql: 'NOT instr(admitted_to, ?)', values });
    case 'inside':
      // The first condition follows from the second, but the list's index alone can answer it.
      return allOf(
        { sql: 'instr(admitted_to, ?)', values: [`|${scope.listId}|`] },
        standingHas(insideTallyName(periodOf(scope))),
      );
    case 'cancelled':
      return { sql: "status = 'cancelled' AND NOT instr(admitted_to, ?)", values };
  }
}

function conditionForValue({ field, value }: ValueFilter, groups: Group[]): Condition {
  if (value === null)
    return {
      sql: `listed.row NOT IN
        (SELECT held.row FROM field_values JOIN held_values held ON held.value_id = id WHERE field = ?)`,
      values: [fieldKey(field)],
    };
  return {
    sql: `EXISTS (SELECT 1 FROM held_values held WHERE held.row = listed.row
      AND held.value_id = (SELECT id FROM field_values WHERE field = ? AND key = ?))`,
    values: [fieldKey(field), field === 'groups' ? groupIdNamed(value, groups) : valueKey(value)],
  };
}

/** What narrows the list beside the filter on arrival: a ticket type, and values. */
export function narrowingOf(
  { ticketType = null, having = [] }: ListFilter,
  groups: () => Group[],
): Condition[] {
  return [
    ...(ticketType === null ? [] : [{ sql: 'ticket_type = ?', values: [ticketType] }]),
    ...having.map((filter) => conditionForValue(filter, groups())),
  ];
}

export const scopeOf = ({ listId, day = null, period }: ListFilter): FilterScope => ({
  listId,
  day,
  period,
});

export function conditionOf(list: ListFilter, context: ListContext): Condition {
  return allOf(
    conditionFor(list.filter, scopeOf(list), context),
    ...narrowingOf(list, context.groups),
  );
}
