import type { Sqlite } from '#electron/database/sqlite';

/**
 * FTS5 keeps its index in segments, and looks for each word in every one. With the dozen that a long
 * copy leaves behind, a search takes half as long again as with one.
 */
export interface SegmentMerger {
  noteNewEntries(count: number): void;
  isDue(): boolean;
  step(): void;
}

/** Merging rewrites the whole index, which a few walk-ins are not worth. */
const minNewEntries = 2_000;

/** A step blocks the station. */
const pagesPerStep = 100;

export function createSegmentMerger(db: Sqlite): SegmentMerger {
  let newEntries = 0;
  let isUnderWay = false;
  const totalChanges = (): number =>
    db.get<{ count: number }>('SELECT total_changes() AS count')?.count ?? 0;

  return {
    noteNewEntries: (count) => void (newEntries += count),

    isDue: () => isUnderWay || newEntries >= minNewEntries,

    step() {
      // A negative number starts a merge of all segments, and a positive one carries it on.
      const pages = isUnderWay ? pagesPerStep : -pagesPerStep;
      // Search works without it, so a merge that fails, as on a full disk, is not tried again.
      [newEntries, isUnderWay] = [0, false];
      const before = totalChanges();
      db.run("INSERT INTO search (search, rank) VALUES ('merge', ?)", pages);
      // The command itself counts as one change.
      isUnderWay = totalChanges() - before > 1;
    },
  };
}
