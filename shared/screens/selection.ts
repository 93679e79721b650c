import { z } from 'zod';
import { attendeeDetailsSchema } from '../attendees/attendee';
import { valueFieldSchema } from '../attendees/fieldValues';
import { idSchema, limits, requiredTextSchema, textSchema } from '../protocol/fields';
import { listFilterSchema, maxSelected } from './attendeeList';

/** The people who are ticked, or all whom a filter shows. */
export const selectionSchema = z.union([z.array(idSchema).max(maxSelected), listFilterSchema]);
export type Selection = z.infer<typeof selectionSchema>;

/** By the name as it is written, by family name, or by a field and then as in the list. */
const orderSchema = z.union([z.enum(['name', 'familyName']), valueFieldSchema]);
export type Order = z.infer<typeof orderSchema>;

export const orderedSelectionSchema = z.object({
  /** Null is everyone. */
  people: selectionSchema.nullable(),
  /** Null is the usual order. */
  order: orderSchema.nullable(),
});
export type OrderedSelection = z.infer<typeof orderedSelectionSchema>;

/** One value for everyone in a selection. An empty text empties the field. */
export const bulkChangeSchema = z.union([
  z.object({
    field: attendeeDetailsSchema.keyof().extract(['ticketType', 'alert']),
    value: textSchema(),
  }),
  z.object({
    field: z.object({ column: requiredTextSchema() }),
    value: textSchema(limits.extraValueLength),
  }),
]);
export type BulkChange = z.infer<typeof bulkChangeSchema>;

export interface BulkUndo {
  restored: number;
  /** Changed again or removed since, and so left as they are. */
  left: number;
}
