import type { Db } from '../database/hubDatabase';
import { readState, writeState } from '../storage/hubState';
import { readSection } from '../storage/recordReads';

/** A file may be older than what a shop has said, so after an import the next pass reads every ticket again. */
export async function forgetShopCursors(db: Db): Promise<void> {
  for (const { id, kind } of await readSection(db, 'sources')) {
    const progress = kind === 'sheet' ? undefined : await readState(db, ['sourceProgress', id]);
    if (progress?.cursor)
      await writeState(db, ['sourceProgress', id], { ...progress, cursor: undefined });
  }
}
