import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { personalDocumentSchema } from '../documents/personalDocument';
import type { Message } from '../messages/message';
import { idSchema, isAddress, requiredTextSchema } from '../protocol/fields';
import { selectionSchema } from '../screens/selection';
import { deliverySchema, mayHaveGone, type Outcome } from './delivery';

export const mailLimits = { subject: 200, text: 20_000 };

/** What the organiser writes. The subject and the text may have `textFields`. */
export const mailDraftSchema = z.object({
  subject: requiredTextSchema(mailLimits.subject),
  text: requiredTextSchema(mailLimits.text),
  /** With an attachment, only those whom it is for get the mail. */
  attachment: personalDocumentSchema.nullable(),
  people: selectionSchema.nullable(),
  /** Also to those who have had a mail with this subject. */
  again: z.boolean(),
});
export type MailDraft = z.infer<typeof mailDraftSchema>;

/** One person's mail, with its fields filled in. */
export const letterSchema = z.object({
  subject: z.string(),
  text: z.string(),
  attachment: z.object({ name: requiredTextSchema(), base64: z.base64() }).optional(),
});
export type Letter = z.infer<typeof letterSchema>;

export const deliveryRequestSchema = deliverySchema
  .pick({ mailingId: true, subject: true })
  .extend({
    attendeeId: idSchema,
    letter: letterSchema,
    /** The log of the hub that was first asked for this mail. Any other hub cannot know whether that one sent it. */
    logId: idSchema,
  });
export type DeliveryRequest = z.infer<typeof deliveryRequestSchema>;

/** Null if the person is no longer on the list. */
export const deliveryAnswerSchema = z.object({ delivery: deliverySchema.nullable() });

/** What the last click would do. */
export interface MailPlan {
  id: string;
  recipients: number;
  withoutAddress: number;
  /** Left out, since they have had a mail with this subject. */
  alreadyHad: number;
  /** The first recipient's mail. */
  sample: (Pick<Letter, 'subject' | 'text'> & { to: string }) | null;
}

export interface MailProgress {
  subject: string;
  state: 'sending' | 'stopped' | 'finished';
  total: number;
  counts: Record<Outcome, number>;
  /** Why it waits, or has stopped by itself. */
  trouble: Message | null;
}

/** Their address, if it is exactly one. A cell with two would send their ticket to someone else too. */
export const addressOf = ({ email }: Attendee): string | undefined =>
  email && isAddress(email) && /^[^,;<>()"@]+@[^,;<>()"@]+$/.test(email) ? email : undefined;

/** Whether the ticket's present holder may have had a mail with this subject. */
export const hasHad = ({ history = [], stamps }: Attendee, subject: string): boolean =>
  history.some(
    ({ mail, stamp }) =>
      mail?.subject === subject && mayHaveGone(mail) && stamp > (stamps.transferred ?? ''),
  );
