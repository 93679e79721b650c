import { breakdownMark, breakdownPrefix, type Breakdown } from '#shared/counts/attendance';
import { ruleDependentPrefixes } from '#shared/counts/recount';
import type { Tallies } from '#shared/counts/tallies';
import type { Sqlite } from '#electron/database/sqlite';

export interface TallyTable {
  /** All but the breakdowns. */
  read(): Tallies;
  breakdown(listId: string): Breakdown;
  add(steps: Map<string, number>): void;
  /** Drops the counts that depend on the door rules. */
  dropRuled(): void;
}

/** The smallest text that sorts after everything with this prefix. */
const endOf = (prefix: string): string =>
  prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);

export function createTallyTable(db: Sqlite): TallyTable {
  const between = (prefix: string, end: string): Tallies =>
    Object.fromEntries(
      db
        .all<{ name: string; count: number }>(
          'SELECT name, count FROM tallies WHERE name >= ? AND name < ? AND count > 0',
          ...[prefix, end],
        )
        .map(({ name, count }) => [name.slice(prefix.length), count]),
    );

  return {
    read: () => between('', breakdownMark),
    breakdown: (listId) => between(breakdownPrefix(listId), endOf(breakdownPrefix(listId))),
    add(steps) {
      const sql =
        'INSERT INTO tallies VALUES (?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count';
      for (const [name, step] of steps) if (step !== 0) db.run(sql, name, step);
    },
    dropRuled() {
      for (const prefix of ruleDependentPrefixes)
        db.run('DELETE FROM tallies WHERE name >= ? AND name < ?', prefix, endOf(prefix));
    },
  };
}
