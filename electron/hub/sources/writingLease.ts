import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { minute, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import { readSecret, removeSecrets, writeSecret } from '../storage/secrets';

interface Lease {
  id: string;
  host: string;
  pid: number;
  until: number;
}

const name = 'source-writer';
/** Far longer than a batch may take. */
const leaseMs = 10 * minute;

function hasDied({ host, pid }: Lease): boolean {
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
      const held = await readSecret<Lease>(db, name);
      if (
        held &&
        Math.abs(held.until - clock()) <= leaseMs &&
        held.until > clock() &&
        !hasDied(held)
      )
        return false;
      await writeSecret(db, name, own);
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
      async (db) =>
        void (
          (await readSecret<Lease>(db, name))?.id === own.id && (await removeSecrets(db, [name]))
        ),
      { quiet: true },
    );
  }
}
