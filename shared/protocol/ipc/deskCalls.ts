import { z } from 'zod';
import { attendeePatchSchema, newAttendeeSchema, type Attendee } from '../../attendees/attendee';
import { answersSchema, noAnswers } from '../../attendees/registrationForm';
import {
  listQuerySchema,
  maxSelected,
  type Doubt,
  type ListPage,
} from '../../screens/attendeeList';
import type { CheckInResult } from '../../screens/checkInResult';
import { idSchema, requiredTextSchema } from '../fields';
import { call } from './defineCall';

const desk = ['registrar'] as const;
const attendee = z.object({ id: idSchema });
const subject = z.object({ subjectId: z.string() });

export const deskCalls = {
  'desk.list': call(desk, listQuerySchema).answers<ListPage>(),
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
      checkIn: z.boolean(),
    }),
  ).answers<{
    id: string;
    result: CheckInResult | null;
  }>(),
  'desk.update': call(desk, attendee.extend({ patch: attendeePatchSchema })),
  /** With a null text, removes the note. */
  'desk.note': call(
    desk,
    attendee.extend({ noteId: idSchema, text: requiredTextSchema().nullable() }),
  ),
  'desk.delete': call(desk, attendee),
  'desk.undelete': call([...desk, 'staff'], attendee),
  'desk.erase': call(['staff'], attendee),
  'desk.checkIn': call(
    desk,
    z.object({ ids: z.array(idSchema).max(maxSelected), overrule: z.boolean() }),
  ).answers<CheckInResult[]>(),
  /** Enter on the best match for what was typed. It records nothing unless the match is clear. */
  'desk.checkInTyped': call(desk, attendee.extend({ query: listQuerySchema.shape.query })).answers<
    { results: CheckInResult[] } | { doubt: Doubt }
  >(),
  /** The verdicts that these people would get. */
  'desk.lookUp': call(desk, z.array(idSchema).max(maxSelected)).answers<CheckInResult[]>(),
  'desk.undo': call(
    desk,
    z.array(z.object({ attendeeId: idSchema, factId: idSchema })).max(maxSelected),
  ),

  'attention.resend': call(
    [...desk, 'staff'],
    subject.extend({ fixed: attendeePatchSchema.optional() }),
  ),
  'attention.discard': call([...desk, 'staff'], subject),
  'attention.accept': call([...desk, 'staff'], attendee.extend({ key: z.string() })),
  'attention.decide': call(['staff'], z.object({ id: idSchema, accept: z.boolean() })),
  'attention.merge': call([...desk, 'staff'], attendee.extend({ into: idSchema })),
};
