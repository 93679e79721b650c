import { minute } from './clock';

/** How long a background job pauses after a run, so that it works about a tenth of the time. */
export const restAfter = (workedMs: number): number => Math.min(workedMs * 9, minute);
