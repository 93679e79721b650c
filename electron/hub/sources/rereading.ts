import { hour, minute } from '#shared/time/clock';
import type { HubParts } from '../storage/hubParts';
import { readState, writeState } from '../storage/hubState';

// A pass asks only for what has changed, so a change that the shop fails to report would stay unseen for
// good. Every so often a pass therefore reads everything again.

type Parts = Omit<HubParts, 'log'>;

const rereadEveryMs = hour;
const retryAfterMs = 10 * minute;

const rereadIn = ({ database, clock }: Parts, id: string, waitMs: number): Promise<void> =>
  database.write((db) => writeState(db, ['sourceRereadAt', id], clock() + waitMs), { quiet: true });

/**
 * Whether this pass is to read everything again. If so, the next attempt is put off at once, so that a
 * long reading that keeps failing does not hold up the passes that bring new sales.
 */
export async function beginRereadingIfDue(
  parts: Parts,
  id: string,
  dryRun: boolean,
): Promise<boolean> {
  const dueAt = await readState(parts.database.reader, ['sourceRereadAt', id]);
  // A longer wait than is ever set means that the clock has been put back.
  const isAhead = (waitMs: number): boolean => waitMs > 0 && waitMs <= rereadEveryMs;
  if (dueAt !== undefined && isAhead(dueAt - parts.clock())) return false;
  if (!dryRun) await rereadIn(parts, id, retryAfterMs);
  // After a restore or an upgrade nothing is planned yet, and catching up on the changes comes first.
  return dueAt !== undefined;
}

/** Follows a pass that read everything. What it found and could not apply, only another such pass finds. */
export const planNextRereading = (parts: Parts, id: string, isApplied: boolean): Promise<void> =>
  rereadIn(parts, id, isApplied ? rereadEveryMs : 0);
