import type { AnyRecord } from '#shared/protocol/records';
import type { Sqlite } from '#electron/database/sqlite';
import type { RecordName } from '#shared/protocol/sync';

/** The hub's records that this version cannot read. Any earlier version of such a record stays on the screens. */
export interface UnreadableRecords {
  count(): number;
  /** Adds the unreadable records, and removes those that have now arrived in a readable form. */
  update(unreadable: RecordName[], readable: AnyRecord[]): void;
  clear(): void;
}

export function createUnreadableRecords(db: Sqlite): UnreadableRecords {
  const count = (): number =>
    db.get<{ count: number }>('SELECT count(*) AS count FROM unreadable')?.count ?? 0;
  return {
    count,
    update(unreadable, readable) {
      for (const { kind, body } of count() > 0 ? readable : [])
        db.run('DELETE FROM unreadable WHERE kind = ? AND id = ?', kind, body.id);
      for (const { kind, id } of unreadable)
        db.run('INSERT OR IGNORE INTO unreadable VALUES (?, ?)', kind, id);
    },
    clear: () => void db.run('DELETE FROM unreadable'),
  };
}
