import { statSync } from 'node:fs';
import { message } from '#shared/messages/message';
import type { BackupFacts } from '#shared/protocol/hostedHub';
import { defaultHubPort, portOf } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { hostStation } from '#shared/protocol/roles';
import { openSqlite, type Sqlite } from '#electron/database/sqlite';
import { isDamage } from '#electron/database/storageErrors';
import { rosterOf } from '../failover/roster/rosterStore';
import type { LogRow } from '../storage/recordReads';

const joinedStation = 'SELECT 1 FROM stations WHERE revoked_at IS NULL AND id <> ?';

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
    const log = db.get<Partial<LogRow>>('SELECT * FROM log');
    const { name, urls } = rosterOf({ roster: log?.roster ?? null }).host;
    // A hub without a screen names no address in its roster, and neither did the first release.
    const wasServer = name === null && db.get(joinedStation, hostStation.id) !== undefined;
    const sharedPort = urls[0] ? portOf(urls[0]) : wasServer ? defaultHubPort : null;
    return { eventId: log?.event_id ?? '', sharedPort };
  } finally {
    db.close();
  }
}
