import { z } from 'zod';
import { requiredTextSchema } from '../protocol/fields';
import type { AttendeeDetails } from './attendee';
import { cellOf } from './correctedColumns';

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

/** A field that the organiser has picked for the verdict or the badge: Foyer's own, or an imported column. */
export const shownFieldSchema = z.union([
  z.enum(builtInShownFields),
  z.object({ column: requiredTextSchema() }),
]);
export type ShownField = z.infer<typeof shownFieldSchema>;

export function textOfField(attendee: AttendeeDetails, field: ShownField): string {
  if (typeof field === 'string') return [attendee[field] ?? []].flat().join(', ');
  return cellOf(attendee.extras, field.column) ?? '';
}
