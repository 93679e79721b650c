import type { Sqlite } from '#electron/database/sqlite';

/**
 * FTS5 keeps its index in segments, and searches every one. A large first sync leaves about a dozen,
 * which makes a search about 50% slower than with one.
 */
export interface SegmentMerger {
  noteNewEntries(count: number): void;
  isDue(): boolean;
  step(): void;
}

/** Merging rewrites the whole index, so it waits for this many new entries. */
const minNewEntries = 2_000;

/** Small, because each step blocks the station's thread. */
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
      // Reset first, so that a failed merge, as on a full disk, is not retried. Search works without
      // merging.
      [newEntries, isUnderWay] = [0, false];
      const before = totalChanges();
      db.run("INSERT INTO search (search, rank) VALUES ('merge', ?)", pages);
      // The command itself counts as one change.
      isUnderWay = totalChanges() - before > 1;
    },
  };
}
