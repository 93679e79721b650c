import { z } from 'zod';
import { requiredTextSchema } from '../protocol/fields';
import type { Attendee } from './attendee';
import { cellOf } from './correctedColumns';
import { firstGroup, groupIdsOf, groupNamesOf, type NamedGroup } from './groups';
import { splitCell } from './splitCell';

/** Something by whose values people can be picked and counted. */
export const valueFieldSchema = z.union([
  z.enum(['ticketType', 'addOns', 'groups']),
  z.object({ column: requiredTextSchema() }),
]);
export type ValueField = z.infer<typeof valueFieldSchema>;

export type WithValues = Pick<Attendee, 'ticketType' | 'addOns' | 'extras' | 'groupIds' | 'source'>;

/** A text that stands for a field. A column that is named like one of Foyer's fields has another. */
export const fieldKey = (field: string | { column: string }): string =>
  typeof field === 'string' ? field : `:${field.column}`;

export const fieldWithKey = (key: string): ValueField =>
  key.startsWith(':') ? { column: key.slice(1) } : (key as ValueField);

/** Values are the same if their keys are: case and spacing do not count. */
export const valueKey = (value: string): string =>
  value.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

function writtenValuesOf(attendee: WithValues, field: ValueField, groups: NamedGroup[]): string[] {
  if (field === 'ticketType') return attendee.ticketType ? [attendee.ticketType] : [];
  if (field === 'addOns') return attendee.addOns;
  if (field === 'groups') return groupNamesOf(attendee, groups);
  return splitCell(cellOf(attendee.extras, field.column) ?? '');
}

/** Someone's values in a field, each once, as they are written. */
export function valuesOf(attendee: WithValues, field: ValueField, groups: NamedGroup[]): string[] {
  const values = writtenValuesOf(attendee, field, groups);
  if (values.length < 2) return values;
  const keys = values.map(valueKey);
  return values.filter((_, at) => keys.indexOf(keys[at] ?? '') === at);
}

/** The id of the group with this name, or else of the one that began with it: a rule outlives a renaming. */
export function groupIdNamed(name: string, groups: NamedGroup[]): string {
  const isName = (text: string): boolean => valueKey(text) === valueKey(name);
  const group =
    groups.find((each) => isName(each.name)) ??
    [...groups, firstGroup].find(({ id }) => isName(id || firstGroup.name));
  return group?.id ?? name;
}

/** Whether a whole value is among someone's: "Polars, Rust" has "Rust", and "Rust in depth" has not. */
export function hasValue(
  attendee: WithValues,
  field: ValueField,
  value: string,
  groups: NamedGroup[],
): boolean {
  if (field === 'groups') return groupIdsOf(attendee).includes(groupIdNamed(value, groups));
  const key = valueKey(value);
  return valuesOf(attendee, field, groups).some((each) => valueKey(each) === key);
}

/** Picks the people who have a value in a field. With null, those who have none. */
export const valueFilterSchema = z.object({
  field: valueFieldSchema,
  value: z.string().nullable(),
});
export type ValueFilter = z.infer<typeof valueFilterSchema>;

export const passesFilter = (
  attendee: WithValues,
  { field, value }: ValueFilter,
  groups: NamedGroup[],
): boolean =>
  value === null
    ? valuesOf(attendee, field, groups).length === 0
    : hasValue(attendee, field, value, groups);
