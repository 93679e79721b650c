import { z } from 'zod';
import { newAttendeeSchema } from '../attendees/attendee';
import { publishedAttendeeSchema } from '../attendees/publishedAttendee';
import { checkInFactSchema, directionSchema } from '../checkIn/checkInFact';
import { mainEntrance } from '../checkIn/checkInList';
import { fault } from './fault';
import { idSchema, limits, requiredTextSchema } from './fields';

export const postedAttendeeSchema = newAttendeeSchema.extend({ id: idSchema.optional() });
export type PostedAttendee = z.infer<typeof postedAttendeeSchema>;

export const attendeePageQuerySchema = z.object({
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, fault('problem.input.notCursor'))
    .optional(),
  limit: z.coerce.number().int().min(1).max(limits.pageSize).default(limits.pageSize),
});

export const attendeePageSchema = z.object({
  items: z.array(publishedAttendeeSchema),
  next: z.string().nullable(),
});

export const checkInRequestSchema = z
  .object({
    attendeeId: idSchema.optional(),
    ticketCode: requiredTextSchema().optional(),
    listId: requiredTextSchema(64).default(mainEntrance.id),
    direction: directionSchema.default('in'),
    /** Admit in spite of the verdict, and record that. */
    override: z.boolean().default(false),
  })
  .refine(({ attendeeId, ticketCode }) => attendeeId ?? ticketCode, {
    path: ['attendeeId'],
    error: fault('problem.input.attendeeOrCode'),
  });

export const checkInAnswerSchema = z.object({
  verdict: z.string(),
  /** With `cancelled`, that the code has been replaced. With `wrong-list`, what speaks against the entry most. */
  reason: z.string().optional(),
  /** With a no, or an override: everything that speaks against the entry, the gravest first. */
  reasons: z.array(z.string()).optional(),
  attendeeId: idSchema.nullable(),
  /** The fact that was recorded, or null if the verdict was a no. */
  checkIn: checkInFactSchema.nullable(),
});
export type CheckInAnswer = z.infer<typeof checkInAnswerSchema>;
