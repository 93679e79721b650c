import { z } from 'zod';
import { answersSchema, noAnswers } from '../../attendees/registrationForm';
import { badgeDesignSchema } from '../../badges/badgeDesign';
import { sheetSchema as sheet } from '../../badges/sheetLayout';
import { maxSelected } from '../../screens/attendeeList';
import type { DoorAnswer } from '../../screens/checkInResult';
import { readingsSchema, type SelfServiceAnswer } from '../../scanning/scan';
import { fault } from '../fault';
import { idSchema, isAddress, optionalTextSchema, requiredTextSchema } from '../fields';
import { call, nothing } from './defineCall';

const desk = ['registrar', 'staff'] as const;
const ids = z.array(idSchema).max(maxSelected);

export const doorCalls = {
  'desk.scan': call(
    ['registrar'],
    z.object({ readings: readingsSchema, isLookUp: z.boolean().default(false) }),
  ).answers<DoorAnswer>(),

  /** Which ticket's code a scan holds, whatever the scanner has put before and after it. */
  'scanner.findCode': call(['staff'], readingsSchema).answers<{
    reading: string;
    code: string;
  } | null>(),

  'selfService.scan': call(['self-service'], readingsSchema).answers<SelfServiceAnswer | null>(),
  'selfService.type': call(['self-service'], z.string().max(500)).answers<SelfServiceAnswer>(),
  'selfService.register': call(
    ['self-service'],
    z.object({
      name: requiredTextSchema(120),
      email: optionalTextSchema.refine(
        (text) => !text || isAddress(text),
        fault('problem.input.notEmail'),
      ),
      company: optionalTextSchema,
      answers: answersSchema.default(noAnswers),
    }),
  ).answers<SelfServiceAnswer>(),
  /** Prints the badge that was held, with another name if one is given. */
  'selfService.printBadge': call(['self-service'], requiredTextSchema(120).nullable()),
  /** By their places among the companions that were offered. Answers the names of those let in. */
  'selfService.admitCompanions': call(['self-service'], z.array(z.int()).max(50)).answers<
    string[]
  >(),
  'selfService.leave': call(['self-service'], nothing),

  'print.badges': call(desk, ids),

  'print.paperList': call(['staff'], z.object({ listId: z.string(), sheet })).answers<
    string | null
  >(),
  /** Who is inside now, for an evacuation. */
  'print.roll': call(desk, z.object({ listId: z.string(), sheet })).answers<string | null>(),
  'print.volunteerSheet': call(['staff'], z.object({ sheet })).answers<string | null>(),
  'print.test': call(['staff'], badgeDesignSchema),
  'print.testLabel': call(['staff'], nothing),
  'print.printers': call(desk, nothing).answers<{ name: string; displayName: string }[]>(),
  'print.retry': call(desk, nothing),
  'print.dismiss': call(desk, nothing),
  'print.rideSlip': call(['registrar', 'self-service'], idSchema),
};
