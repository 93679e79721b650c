import { fieldKey, groupIdNamed, valueKey, type ValueFilter } from '#shared/attendees/fieldValues';
import type { Group } from '#shared/attendees/groups';
import type { Scope } from '#shared/checkIn/doorRules';
import type { AttendeeFilter } from '#shared/counts/tallies';
import type { ListFilter } from '#shared/screens/attendeeList';
import type { Condition } from '../search/search';
import { scopeToken } from './attendeeIndex';

// The list's filters, as conditions on the table `listed`.

export const allOf = (...conditions: Condition[]): Condition => ({
  sql: conditions.map(({ sql }) => sql).join(' AND ') || 'true',
  values: conditions.flatMap(({ values }) => values),
});

export const notCancelled: Condition = { sql: "status <> 'cancelled'", values: [] };

export function conditionFor(filter: AttendeeFilter, scope: Scope): Condition {
  const values = [`|${scopeToken(scope)}|`];
  switch (filter) {
    case 'all':
      return allOf();
    case 'pending':
      return { sql: "status = 'pending'", values: [] };
    case 'arrived':
      return { sql: 'instr(admitted_to, ?)', values };
    case 'not-arrived':
      return { sql: "status <> 'cancelled' AND NOT instr(admitted_to, ?)", values };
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

export function conditionOf(list: ListFilter, groups: () => Group[]): Condition {
  const { filter, listId, day = null } = list;
  return allOf(conditionFor(filter, { listId, day }), ...narrowingOf(list, groups));
}
