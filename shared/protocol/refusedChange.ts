import { z } from 'zod';
import { attendeeEditSchema } from '../attendees/attendee';
import { higher } from '../merge/choose';
import { rideRequestSchema } from '../rides/ride';
import { idSchema, instantSchema } from './fields';
import { operationOf } from './operationEnvelope';
import { problemSchema } from './problem';
import { stationNameSchema } from './roles';

/** An operation that the hub refused from a station with no staff. Its id is the operation's. */
export const refusedChangeSchema = z.object({
  id: idSchema,
  stationId: idSchema,
  /** Null once it has been dealt with, so that nobody's name stays behind. */
  open: z
    .object({
      stationName: stationNameSchema,
      at: instantSchema,
      type: z.string(),
      subjectId: z.string(),
      problem: problemSchema,
      name: z.string().nullable(),
      /** What a desk needs to make the change itself. */
      details: attendeeEditSchema.nullable(),
      ride: rideRequestSchema.nullable(),
    })
    .nullable(),
});
export type RefusedChange = z.infer<typeof refusedChangeSchema>;

export const settleRefusalSchema = operationOf('refusal.settle', z.object({}));

export const settled = (refusal: RefusedChange): RefusedChange => ({ ...refusal, open: null });

export function mergeRefusedChanges(a: RefusedChange, b: RefusedChange): RefusedChange {
  return higher(a, b, ({ open }) => String(open === null));
}
