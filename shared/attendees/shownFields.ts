import { z } from 'zod';
import { requiredTextSchema } from '../protocol/fields';
import type { AttendeeDetails } from './attendee';
import { cellOf } from './correctedColumns';
import type { WithValues } from './fieldValues';
import { groupNamesOf, type Group } from './groups';

export const builtInShownFields = [
  'company',
  'addOns',
  'nameReading',
  'email',
  'buyer',
  'orderNumber',
  'ticketType',
  'ticketCode',
] as const satisfies (keyof AttendeeDetails)[];

/** The shown fields that every release can read in the settings: Foyer's own, or an imported column. */
export const savedFieldSchema = z.union([
  z.enum(builtInShownFields),
  z.object({ column: requiredTextSchema() }),
]);
type SavedField = z.infer<typeof savedFieldSchema>;

/**
 * Where the groups stand among the shown fields, from 0. It is saved beside them, since an older desk could
 * not save a section whose fields had one that it does not know.
 */
export const groupsAtSchema = z.int().min(0).optional();

/** A field that the organiser has picked for the verdict or the badge. */
export type ShownField = SavedField | 'groups';

export const shownFieldsOf = (fields: SavedField[], groupsAt: number | undefined): ShownField[] =>
  groupsAt === undefined
    ? fields
    : [...fields.slice(0, groupsAt), 'groups', ...fields.slice(groupsAt)];

export const savedFormOf = (shown: ShownField[]): { fields: SavedField[]; groupsAt?: number } => ({
  fields: shown.filter((field) => field !== 'groups'),
  groupsAt: shown.includes('groups') ? shown.indexOf('groups') : undefined,
});

export function textOfField(
  attendee: AttendeeDetails & WithValues,
  field: ShownField,
  groups: Group[],
): string {
  if (field === 'groups') return groupNamesOf(attendee, groups).join(', ');
  if (typeof field === 'string') return [attendee[field] ?? []].flat().join(', ');
  return cellOf(attendee.extras, field.column) ?? '';
}
