import type { Attendee, AttendeeEdit } from '../attendees/attendee';
import {
  fieldKey,
  groupIdNamed,
  valueKey,
  valuesOf,
  type ValueField,
  type WithValues,
} from '../attendees/fieldValues';
import { groupIdsOf, type NamedGroup } from '../attendees/groups';
import { joinCell, splitCell } from '../attendees/splitCell';
import type { CheckInList, Requirement } from './checkInList';

/** Each of the ways to have booked, as the keys of the values that are all needed for it. */
function waysToBook({ field, anyOf }: Requirement, groups: NamedGroup[]): string[][] {
  if (field === 'groups') return anyOf.map((name) => [groupIdNamed(name, groups)]);
  // A cell that says "Data, Ethics and Law" is read as two values, and has booked that workshop.
  const parts =
    typeof field === 'object' ? anyOf.map(splitCell).filter((each) => each.length > 1) : [];
  return [...anyOf.map((value) => [value]), ...parts].map((values) => values.map(valueKey));
}

/** An import asks this of every person for every list, so each requirement's keys are worked out once. */
const knownWays = new WeakMap<Requirement, { groups: NamedGroup[]; ways: string[][] }>();

function cachedWays(requirement: Requirement, groups: NamedGroup[]): string[][] {
  const known = knownWays.get(requirement);
  if (known?.groups === groups) return known.ways;
  const ways = waysToBook(requirement, groups);
  knownWays.set(requirement, { groups, ways });
  return ways;
}

const heldKeys = (attendee: WithValues, field: ValueField): readonly string[] =>
  field === 'groups' ? groupIdsOf(attendee) : valuesOf(attendee, field, []).map(valueKey);

/** Those of the lists that someone has booked, or that need no booking. */
export function bookedAmong<List extends { requires?: Requirement }>(
  attendee: WithValues,
  lists: List[],
  groups: NamedGroup[],
): List[] {
  const byField = new Map<string, readonly string[]>();
  return lists.filter(({ requires }) => {
    if (!requires) return true;
    const held = byField.get(fieldKey(requires.field)) ?? heldKeys(attendee, requires.field);
    byField.set(fieldKey(requires.field), held);
    return cachedWays(requires, groups).some((keys) => keys.every((key) => held.includes(key)));
  });
}

export const hasBooked = (
  attendee: WithValues,
  list: { requires?: Requirement },
  groups: NamedGroup[],
): boolean => bookedAmong(attendee, [list], groups).length > 0;

/** The edit that books someone. Undefined where the list goes by group or type, which a desk cannot add. */
export function editToBook(
  attendee: Attendee,
  { field, anyOf: [value] }: Requirement,
): AttendeeEdit | undefined {
  if (!value || field === 'groups' || field === 'ticketType') return undefined;
  const values = [...valuesOf(attendee, field, []), value];
  return field === 'addOns'
    ? { addOns: values }
    : { columns: { [field.column]: joinCell(values) } };
}

/** The keys of the values that any list asks for in a field. */
export interface Booking {
  field: ValueField;
  keys: string[];
}

export function bookingsIn(lists: CheckInList[], groups: NamedGroup[]): Booking[] {
  const byField = new Map<string, Booking>();
  for (const { requires } of lists) {
    if (!requires) continue;
    const { field } = requires;
    const known = byField.get(fieldKey(field))?.keys ?? [];
    const keys = [...new Set([...known, ...waysToBook(requires, groups).flat()])].sort();
    byField.set(fieldKey(field), { field, keys });
  }
  return [...byField.values()];
}

/** Just enough of someone's fields to decide their bookings, for a station that may read no more. */
export function bookedFieldsOf(attendee: WithValues, bookings: Booking[]): Partial<WithValues> {
  const fields: Partial<WithValues> = {};
  for (const { field, keys } of bookings) {
    if (field === 'groups')
      fields.groupIds = groupIdsOf(attendee).filter((id) => keys.includes(id));
    const values = valuesOf(attendee, field, []).filter((value) => keys.includes(valueKey(value)));
    if (field === 'addOns') fields.addOns = values;
    if (typeof field === 'object' && values.length > 0)
      fields.extras = { ...fields.extras, [field.column]: joinCell(values) };
  }
  return fields;
}
