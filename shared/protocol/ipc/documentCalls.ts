import { z } from 'zod';
import { sheetChoiceSchema, sheetSchema } from '../../badges/sheetLayout';
import { personalDocumentSchema } from '../../documents/personalDocument';
import { orderedSelectionSchema } from '../../screens/selection';
import { idSchema } from '../fields';
import { call, nothing, staff } from './defineCall';

const { people } = orderedSelectionSchema.shape;
const documents = orderedSelectionSchema.extend({ what: personalDocumentSchema });

/** PDFs for many people, and the closing report. A file's name is null if nothing was saved. */
export const documentCalls = {
  /** Badges. Of people who were not ticked, only those who have a name and a ticket that is not cancelled. */
  'print.toPdf': call(
    staff,
    orderedSelectionSchema.extend({ sheet: sheetChoiceSchema.nullable() }),
  ).answers<string | null>(),
  'print.report': call(staff, z.object({ sheet: sheetSchema })).answers<string | null>(),
  /** On an office printer. Null is the system's default one. */
  'print.certificate': call(
    ['registrar', 'staff'],
    z.object({ id: idSchema, printer: z.string().nullable() }),
  ),

  'tickets.give': call(staff, z.object({ people })).answers<number>(),

  /** How many of these people the document is for, and how many have no ticket code. */
  'documents.count': call(staff, documents.omit({ order: true })).answers<{
    due: number;
    withoutCode: number;
  }>(),
  'documents.saveTogether': call(staff, documents).answers<string | null>(),
  'documents.saveApart': call(staff, documents).answers<{ folder: string; count: number } | null>(),
  'documents.stop': call(staff, nothing),
};
