import { minute } from './clock';

/** How long upkeep rests after a run, so that it takes a tenth of the time, however large the event. */
export const restAfter = (workedMs: number): number => Math.min(workedMs * 9, minute);
