import { z } from 'zod';
import { noStamp } from '../merge/stamp';
import { requiredTextSchema } from '../protocol/fields';
import type { Attendee } from './attendee';

// The codes that desks give out: wristbands, and the badges that replace lost ones. They are among the
// attendee's `otherCodes`, which every format reads. A merge joins those, so the history says which are gone.

export const wristbandSettingsSchema = z.object({
  inUse: z.boolean(),
  /** How every wristband's code begins. With it, a scan straight after a check-in gives the wristband. */
  prefix: requiredTextSchema(100).nullable(),
});

export const codeChangeSchema = z.object({
  code: requiredTextSchema(),
  /** The codes that the new one takes the place of. */
  withdraws: z.array(requiredTextSchema()).max(200),
});
export type CodeChange = z.infer<typeof codeChangeSchema>;

/** `otherCodes` without those that a desk has withdrawn, or had given to a former holder of the ticket. */
export function unwithdrawnCodesOf({
  otherCodes,
  history,
  stamps,
}: Pick<Attendee, 'otherCodes' | 'history' | 'stamps'>): string[] {
  if (!history) return otherCodes;
  return otherCodes.filter((code) => {
    const latest = history.findLast(
      (entry) => entry.code === code || entry.withdraws?.includes(code),
    );
    return !latest || (latest.code === code && latest.stamp > (stamps.transferred ?? noStamp));
  });
}

/** Whether the code has the form of those that a station makes for a badge. */
export const isBadgeCode = (code: string): boolean => /^W[0-9A-Z]{11}$/.test(code);

/** Usually one at most. Two desks that were out of touch may each have given one. */
export const wristbandsOf = ({ otherCodes, history = [] }: Attendee): string[] =>
  otherCodes.filter(
    (code) => history.findLast((entry) => entry.code === code)?.kind === 'wristband',
  );
