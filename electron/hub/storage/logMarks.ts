import { createHash, randomUUID } from 'node:crypto';
import type { Db, HubTables } from '../database/hubDatabase';

// A folder that is put back, a virtual machine's snapshot and a database that is rolled back all bring
// back an earlier state of a log under the same id. Its marks tell the two histories apart.

/** `content` is part of what was written, since a snapshot brings back the random generator too. */
export function newMark(seq: number, content = ''): string {
  const digest = createHash('sha256').update(randomUUID()).update(content).digest('base64url');
  return `${String(seq).padStart(10, '0')}.${digest.slice(0, 12)}`;
}

/** Whether a reader has seen a commit of this log that the database does not have. */
export async function hasLost(
  db: Db,
  log: Pick<HubTables['log'], 'mark'>,
  mark: string | undefined,
): Promise<boolean> {
  if (!mark || mark === log.mark) return false;
  // The log may have been read before the commit that the reader saw.
  const known = await db
    .selectFrom('marks')
    .select('mark')
    .where('mark', '=', mark)
    .unionAll(db.selectFrom('log').select('mark').where('mark', '=', mark))
    .executeTakeFirst();
  return !known;
}
