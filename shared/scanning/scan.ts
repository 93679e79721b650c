import { z } from 'zod';

/** One scan, in each way that it can be read: a keyboard scanner's layout may not be the computer's. */
export const readingsSchema = z.array(z.string().max(8_000)).min(1).max(2);

/** The same code within this many milliseconds is one scan. */
export const repeatWindow = 3_000;

/** Anything irregular is `see-desk`, with no reason, so that the answer tells a guesser nothing. */
export type SelfServiceAnswer =
  | {
      kind: 'welcome';
      name: string;
      badge: boolean;
      isBack?: true;
      /** The badge waits, so that its name can be corrected. */
      isBadgeHeld?: true;
      /** The names of the others on the order who are still expected. */
      companions?: string[];
    }
  | { kind: 'goodbye' }
  | { kind: 'see-desk' }
  | { kind: 'wait'; seconds: number };
