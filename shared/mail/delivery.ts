import { z } from 'zod';
import { messageSchema } from '../messages/message';
import { idSchema } from '../protocol/fields';

/** `doubtful`: the mail was about to be handed to the server, and nobody knows what became of it. */
export const outcomes = ['sent', 'failed', 'no-address', 'doubtful'] as const;
export type Outcome = (typeof outcomes)[number];

/** What became of one person's mail, as their history keeps it. */
export const deliverySchema = z.object({
  mailingId: idSchema,
  /** As the organiser wrote it, with its fields not filled in. */
  subject: z.string(),
  outcome: z.enum(outcomes),
  reason: messageSchema.optional(),
});
export type Delivery = z.infer<typeof deliverySchema>;

/** Such a mail is never sent again by itself. */
export const mayHaveGone = ({ outcome }: Delivery): boolean =>
  outcome === 'sent' || outcome === 'doubtful';
