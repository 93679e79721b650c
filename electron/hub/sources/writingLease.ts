import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { minute, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import { readState, removeState, writeState, type StateValue } from '../storage/hubState';

/** Far longer than a batch may take. */
const leaseMs = 10 * minute;

function hasDied({ host, pid }: StateValue<'writingLease'>): boolean {
  try {
    return host === hostname() && !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Does the work unless another process is writing to a shop, such as a second hub or `foyer source sync`. */
export async function withWritingLease(
  database: HubDatabase,
  clock: Clock,
  work: () => Promise<void>,
): Promise<boolean> {
  const own = { id: randomUUID(), host: hostname(), pid: process.pid, until: clock() + leaseMs };
  const isTaken = await database.write(
    async (db) => {
      const held = await readState(db, 'writingLease');
      if (
        held &&
        Math.abs(held.until - clock()) <= leaseMs &&
        held.until > clock() &&
        !hasDied(held)
      )
        return false;
      await writeState(db, 'writingLease', own);
      return true;
    },
    { quiet: true },
  );
  if (!isTaken) return false;
  try {
    await work();
    return true;
  } finally {
    await database.write(
      async (db) => {
        if ((await readState(db, 'writingLease'))?.id === own.id)
          await removeState(db, 'writingLease');
      },
      { quiet: true },
    );
  }
}
