import { sql } from 'kysely';
import type { Change } from '#shared/protocol/records';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db, HubTables } from '#electron/database/hubDatabase';
import { ordinalOf } from '#electron/database/ordinalOf';
import type { LogRow } from './recordReads';

export interface UnsavedWork {
  changes: Map<string, Change>;
  /** By key, then by record: whether the record now has the key. */
  keys: Map<string, Map<string, boolean>>;
  tallySteps: Map<string, number>;
  operations: HubTables['operations'][];
}

export function noUnsavedWork(): UnsavedWork {
  return { changes: new Map(), keys: new Map(), tallySteps: new Map(), operations: [] };
}

async function saveChanges(db: Db, changes: Change[]): Promise<void> {
  for (const chunk of chunksOf(changes)) {
    const rows = chunk.map((change) => ({
      kind: change.kind,
      id: change.body.id,
      seq: change.seq,
      ordinal: ordinalOf(change),
      body: JSON.stringify(change.body),
    }));
    await db
      .insertInto('records')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['kind', 'id']).doUpdateSet(({ ref }) => ({
          seq: ref('excluded.seq'),
          ordinal: ref('excluded.ordinal'),
          body: ref('excluded.body'),
        })),
      )
      .execute();
  }
}

async function saveKeys(db: Db, keys: UnsavedWork['keys']): Promise<void> {
  const gained: HubTables['lookups'][] = [];
  for (const [key, holders] of keys) {
    for (const [id, present] of holders) {
      if (present) gained.push({ key, id });
      else await db.deleteFrom('lookups').where('key', '=', key).where('id', '=', id).execute();
    }
  }
  for (const rows of chunksOf(gained)) {
    await db
      .insertInto('lookups')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

async function saveTallies(db: Db, steps: Map<string, number>): Promise<void> {
  const moved = [...steps]
    .filter(([, count]) => count !== 0)
    .map(([name, count]) => ({ name, count }));
  for (const rows of chunksOf(moved)) {
    await db
      .insertInto('tallies')
      .values(rows)
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet({ count: sql`tallies.count + excluded.count` }),
      )
      .execute();
  }
}

export async function saveWork(db: Db, work: UnsavedWork, log: LogRow): Promise<void> {
  for (const rows of chunksOf(work.operations)) {
    await db.insertInto('operations').values(rows).execute();
  }
  if (work.changes.size === 0) return;
  await saveChanges(db, [...work.changes.values()]);
  await saveKeys(db, work.keys);
  await saveTallies(db, work.tallySteps);
  const { seq, attendees, check_ins, erasures } = log;
  await db.updateTable('log').set({ seq, attendees, check_ins, erasures }).execute();
}
