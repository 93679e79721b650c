import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { minute, type Clock } from '#shared/time/clock';
import type { Db, HubDatabase } from '../database/hubDatabase';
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

  async function take(db: Db): Promise<boolean> {
    const held = await readState(db, 'writingLease');
    const remainingMs = held ? held.until - clock() : 0;
    if (held && remainingMs > 0 && remainingMs <= leaseMs && !hasDied(held)) return false;
    await writeState(db, 'writingLease', own);
    return true;
  }

  async function release(db: Db): Promise<void> {
    if ((await readState(db, 'writingLease'))?.id === own.id) await removeState(db, 'writingLease');
  }

  if (!(await database.write(take, { quiet: true }))) return false;
  try {
    await work();
    return true;
  } finally {
    await database.write(release, { quiet: true });
  }
}
