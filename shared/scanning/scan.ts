import { z } from 'zod';

/**
 * The ways to read one scan: in two keyboard layouts, since a scanner's may differ from the computer's,
 * and with the keys that came just before, since a busy computer can cut a scan in two.
 */
export const readingsSchema = z.array(z.string().max(8_000)).min(1).max(12);

/** The same code within this many milliseconds is one scan. */
export const repeatWindow = 3_000;

/** Every refusal is `see-desk` without a reason, so that someone guessing codes learns nothing. */
export type SelfServiceAnswer =
  | {
      kind: 'welcome';
      name: string;
      badge: boolean;
      isBack?: true;
      /** The badge is not printed yet, so that the attendee can correct the name. */
      isBadgeHeld?: true;
      /** The names of the others on the order who are still expected. */
      companions?: string[];
    }
  | { kind: 'goodbye' }
  | { kind: 'see-desk' }
  /** The hub has refused the registration or the change after its welcome was shown. */
  | { kind: 'refused' }
  | { kind: 'wait'; seconds: number };
