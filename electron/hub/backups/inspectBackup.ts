import { statSync } from 'node:fs';
import { message } from '#shared/messages/message';
import type { BackupFacts } from '#shared/protocol/hostedHub';
import { FoyerError } from '#shared/protocol/problem';
import { openSqlite, type Sqlite } from '#electron/database/sqlite';
import { isDamage } from '#electron/database/storageErrors';

/** Opens a backup for reading, and refuses a file that is none or is not whole. */
export function openBackup(file: string): Sqlite {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new FoyerError('not-found', message('problem.backup.noFile', { file }));
  const unusable = new FoyerError('unusable-file', message('problem.backup.damaged', { file }));
  const db = openSqlite(file, { readOnly: true });
  try {
    const sound = db.get<{ quick_check: string }>('PRAGMA quick_check')?.quick_check === 'ok';
    const tables = db.all(
      "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name IN ('format', 'log')",
    );
    if (!sound || tables.length < 2) throw unusable;
    return db;
  } catch (error) {
    db.close();
    throw isDamage(error) ? unusable : error;
  }
}

export function inspectBackup(file: string): BackupFacts {
  const db = openBackup(file);
  try {
    const log = db.get<{ event_id?: string }>('SELECT * FROM log');
    return { eventId: log?.event_id ?? '' };
  } finally {
    db.close();
  }
}
