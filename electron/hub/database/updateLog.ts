import type { UpdateObject } from 'kysely';
import type { Db, HubTables } from './hubDatabase';

/** Changes the one row of the log. */
export async function updateLog(db: Db, values: UpdateObject<HubTables, 'log'>): Promise<void> {
  await db.updateTable('log').set(values).execute();
}
