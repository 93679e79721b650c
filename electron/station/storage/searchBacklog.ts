import type { Attendee } from '#shared/attendees/attendee';
import type { Sqlite } from '#electron/database/sqlite';
import type { SearchIndex } from '../search/searchIndex';
import type { StationState } from './stationState';

/** A long first copy leaves the words for later, so that scans work before search does. */
export interface SearchBacklog {
  /** The last row whose words are in the index. Infinity while there is no backlog. */
  wordsUpTo(): number;
  /** From now on, new rows are indexed only by their whole codes, names and addresses. */
  begin(): void;
  hasWork(): boolean;
  /**
   * Indexes the words of the next rows or, when all are done, merges some of the index. Returns the share
   * that is done.
   */
  step(): number;
}

/** A step blocks the station, so it is small: a scan may wait for one step, and the opening window for dozens. */
const rowsPerStep = 200;

export function createSearchBacklog(
  db: Sqlite,
  state: StationState,
  index: SearchIndex,
): SearchBacklog {
  const lastRow = (): number =>
    db.get<{ row: number }>('SELECT coalesce(max(row), 0) AS row FROM records')?.row ?? 0;

  return {
    wordsUpTo: () => state.get('wordsUpTo') ?? Infinity,

    begin: () => state.set('wordsUpTo', state.get('wordsUpTo') ?? lastRow()),

    hasWork: () => state.get('wordsUpTo') !== undefined || index.merger.isDue(),

    step() {
      const after = state.get('wordsUpTo');
      if (after === undefined) {
        index.merger.step();
        return 1;
      }
      const [upTo, last] = [after + rowsPerStep, lastRow()];
      db.transaction(() => {
        const rows = db.all<{ row: number; body: string }>(
          'SELECT row, coalesce(pending, confirmed) AS body FROM listed JOIN records USING (row) WHERE row > ? AND row <= ? ORDER BY row',
          ...[after, upTo],
        );
        // Parsed without validation: this process checked and stored these records a moment ago.
        index.addWords(
          rows.map(({ row, body }) => ({ row, attendee: JSON.parse(body) as Attendee })),
        );
        if (upTo < last) state.set('wordsUpTo', upTo);
        else state.remove('wordsUpTo');
      });
      return upTo < last ? upTo / last : 1;
    },
  };
}
