import path from 'node:path';
import { clearLeftovers } from './drafts';
import { truncateJournal, type Sqlite } from './sqlite';

/**
 * Removes all traces of deleted data from a station's files, and then the note that this is due.
 * `secure_delete` alone is not enough: SQLite leaves copies of rows behind when it rearranges a page.
 */
export function purgeStationFile(db: Sqlite): void {
  db.exec(`
    INSERT INTO search (search) VALUES ('optimize');
    INSERT INTO value_search (value_search) VALUES ('optimize');
    DELETE FROM search_words WHERE NOT EXISTS (SELECT 1 FROM search WHERE search MATCH '"' || word || '"');
    VACUUM;
    -- This kind of checkpoint locks nobody out, and leaves little for the one that does.
    PRAGMA wal_checkpoint(PASSIVE)`);
  clearLeftovers(path.dirname(db.file));
  if (truncateJournal(db)) db.run("DELETE FROM state WHERE name = 'purgeDue'");
}
