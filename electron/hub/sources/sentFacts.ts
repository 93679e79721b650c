import { chunksOf } from '#electron/database/chunksOf';
import type { Db } from '../database/hubDatabase';

// Marks which check-in facts a shop has been sent. A restore or a takeover loses some marks, and those
// facts are then sent again, which every kind of source makes harmless.

const markOf = (factId: string): string => `sent:${factId}`;

export async function unsentAmong(db: Db, factIds: string[]): Promise<string[]> {
  const marks = new Set<string>();
  for (const chunk of chunksOf(factIds.map(markOf))) {
    const found = db.selectFrom('operations').select('id').where('id', 'in', chunk);
    for (const { id } of await found.execute()) marks.add(id);
  }
  return factIds.filter((id) => !marks.has(markOf(id)));
}

export async function markSent(db: Db, factIds: string[]): Promise<void> {
  for (const chunk of chunksOf(factIds)) {
    await db
      .insertInto('operations')
      .values(chunk.map((id) => ({ id: markOf(id), fingerprint: '' })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export async function markUnsent(db: Db, factIds: string[]): Promise<void> {
  for (const chunk of chunksOf(factIds.map(markOf)))
    await db.deleteFrom('operations').where('id', 'in', chunk).execute();
}
