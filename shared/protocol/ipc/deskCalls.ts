import { z } from 'zod';
import { attendeeEditSchema, newAttendeeSchema, type Attendee } from '../../attendees/attendee';
import { valueFieldSchema } from '../../attendees/fieldValues';
import { answersSchema, noAnswers } from '../../attendees/registrationForm';
import {
  listFilterSchema,
  listQuerySchema,
  maxSelected,
  typedTextSchema,
  type Found,
  type ListPage,
} from '../../screens/attendeeList';
import { overriddenSchema } from '../../checkIn/checkInFact';
import type { Door } from '../../checkIn/verdict';
import type { ValueCounts } from '../../counts/valueCounts';
import { paymentSchema } from '../../payments/payment';
import type { Taking } from '../../payments/takings';
import { readingsSchema } from '../../scanning/scan';
import type { CheckInResult, DoorAnswer } from '../../screens/checkInResult';
import { bulkChangeSchema, selectionSchema, type BulkUndo } from '../../screens/selection';
import { idSchema, requiredTextSchema } from '../fields';
import { call, nothing } from './defineCall';

const desk = ['registrar'] as const;
const attendee = z.object({ id: idSchema });
const scanFor = attendee.extend({ readings: readingsSchema });
const mode = z.object({ isLookUp: z.boolean().default(false) });
const facts = z.array(z.object({ attendeeId: idSchema, factId: idSchema })).max(maxSelected);
const subject = z.object({ subjectId: z.string() });

export const deskCalls = {
  'desk.list': call(desk, listQuerySchema).answers<ListPage>(),
  /** The same people, with their whole records. */
  'desk.getAll': call(desk, listQuerySchema).answers<ListPage<Found>>(),
  /** A field's values with counts: among the people whom a filter shows, or all who are not cancelled. */
  'fields.values': call(
    [...desk, 'staff'],
    z.object({ field: valueFieldSchema, among: listFilterSchema.optional() }),
  ).answers<ValueCounts>(),
  'desk.possibleDuplicates': call(desk, z.object({ name: z.string(), email: z.string() })).answers<
    Attendee[]
  >(),
  /** Where someone stands in the whole list, from 0. */
  'desk.placeOf': call(desk, attendee).answers<number>(),
  'desk.get': call(desk, attendee).answers<Attendee | null>(),
  'desk.add': call(
    desk,
    z.object({
      attendee: newAttendeeSchema,
      answers: answersSchema.default(noAnswers),
      payment: paymentSchema.optional(),
      checkIn: z.boolean(),
    }),
  ).answers<{
    added: Attendee;
    result: CheckInResult | null;
  }>(),
  'desk.update': call(desk, attendee.extend({ patch: attendeeEditSchema })),
  /** Answers how many people it changed. */
  'desk.changeMany': call(
    ['staff'],
    z.object({ people: selectionSchema, change: bulkChangeSchema }),
  ).answers<number>(),
  'desk.undoChangeMany': call(['staff'], nothing).answers<BulkUndo>(),
  /** With a null text, removes the note. */
  'desk.note': call(
    desk,
    attendee.extend({ noteId: idSchema, text: requiredTextSchema().nullable() }),
  ),
  'desk.pay': call(desk, attendee.extend({ payment: paymentSchema })),
  'desk.takeBackPayment': call(desk, attendee.extend({ paymentId: idSchema })),
  'desk.takings': call([...desk, 'staff'], nothing).answers<Taking[]>(),
  /** Both answer with the wristband's code. An offer that is no fresh wristband gives nothing. */
  'desk.giveWristband': call(desk, scanFor).answers<string>(),
  'desk.offerWristband': call(desk, scanFor).answers<string | null>(),
  'desk.takeBackWristband': call(desk, attendee.extend({ code: requiredTextSchema() })),
  'desk.replaceBadge': call(desk, attendee),
  'desk.delete': call(desk, attendee),
  'desk.undelete': call([...desk, 'staff'], attendee),
  'desk.erase': call(['staff'], attendee),
  /** `overrule` names the objections that the screen showed. Any other one still stops the person. */
  'desk.checkIn': call(
    desk,
    mode.extend({ ids: z.array(idSchema).max(maxSelected), overrule: overriddenSchema }),
  ).answers<CheckInResult[]>(),
  /** Enter in the search field. Null if the text means nobody. */
  'desk.checkInTyped': call(desk, mode.extend(typedTextSchema.shape)).answers<DoorAnswer | null>(),
  /** Adds the booking that the desk's list requires, and checks the person in. */
  'desk.book': call(desk, attendee).answers<CheckInResult[]>(),
  'desk.handOut': call(desk, attendee.extend({ listId: z.string() })).answers<{
    result: CheckInResult;
    door: Door;
  }>(),
  'desk.undo': call(desk, facts),
  'desk.redo': call(desk, facts).answers<{ results: CheckInResult[]; door: Door }>(),

  'attention.resend': call(
    [...desk, 'staff'],
    subject.extend({ fixed: attendeeEditSchema.optional() }),
  ),
  'attention.discard': call([...desk, 'staff'], subject),
  'attention.accept': call([...desk, 'staff'], attendee.extend({ key: z.string() })),
  'attention.decide': call(['staff'], z.object({ id: idSchema, accept: z.boolean() })),
  'attention.merge': call([...desk, 'staff'], attendee.extend({ into: idSchema })),
};
