import { z } from 'zod';
import { instantSchema } from './fields';

/** What is amiss at a hub that answers, for its desks to say. Each key is absent while all is well. */
export const hubHealthSchema = z.object({
  /** The doors that have lately been in touch and now are not. `areAll`: no other door is in touch. */
  silent: z
    .object({ names: z.array(z.string()), since: instantSchema, areAll: z.boolean() })
    .optional(),
  /** Where another copy of this very host is running. */
  copyAt: z.string().optional(),
  /** Set when the host's disk is nearly full. */
  freeMegabytes: z.int().optional(),
  /**
   * Another time that may be the right one, as a shift from the hub's: the host's before its clock `jumped`,
   * that of most `stations`, or that of the host's `computer` where the hub keeps its own.
   */
  clock: z
    .object({ cause: z.enum(['jumped', 'stations', 'computer']), shiftMs: z.number() })
    .optional(),
});
export type HubHealth = z.infer<typeof hubHealthSchema>;
