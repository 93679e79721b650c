import { z } from 'zod';
import { readingsSchema } from '#shared/scanning/scan';
import type { LogRow } from './recordReads';
import { sealForHubs, unsealAtHub } from './seals';

// A badge that has no name yet waits in its score, and so reaches whichever hub comes next. It is
// sealed, since scores go to public screens and a badge scans as a ticket.

const waitingBadgeSchema = z.object({
  readings: readingsSchema,
  /** The id of the game station, if it sent the badge after reaching its limit of look-ups. */
  limitedStation: z.string().nullable(),
});
export type WaitingBadge = z.infer<typeof waitingBadgeSchema>;

export const sealBadge = (badge: WaitingBadge, log: LogRow): string => sealForHubs(badge, log);

export function unsealBadge(
  sealed: string | null | undefined,
  log: LogRow,
): WaitingBadge | undefined {
  return sealed ? waitingBadgeSchema.safeParse(unsealAtHub(sealed, log)).data : undefined;
}
