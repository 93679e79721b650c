import { chmodSync, existsSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { withDraft } from '#electron/database/drafts';
import { ensureFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from '../database/hubDatabase';
import { openSqlite } from '#electron/database/sqlite';
import { openSqliteHubDatabase } from '../database/sqliteHubDatabase';
import { copyTable, stateTables, tables } from './copyTables';

function refuseUnfitTarget(file: string): void {
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw new FoyerError('invalid', message('problem.backup.isFolder', { file }));
  }
  if (existsSync(file) && ['hub.db', 'station.db'].includes(path.basename(file))) {
    throw new FoyerError('invalid', message('problem.backup.isDatabase', { file }));
  }
}

async function writeSnapshot(database: HubDatabase, file: string): Promise<void> {
  const copy = await openSqliteHubDatabase(file);
  try {
    await database.snapshot((from) =>
      copy.write(async (to) => {
        await to.deleteFrom('log').execute();
        for (const table of tables) await copyTable(table, from, to);
        for (const table of stateTables)
          await to.deleteFrom(table).where('scope', '=', 'database').execute();
      }),
    );
  } finally {
    await copy.close();
  }
  // Out of WAL mode, the file can be read from a read-only stick and leaves nothing beside it.
  const sqlite = openSqlite(file);
  sqlite.exec('PRAGMA journal_mode = DELETE');
  sqlite.close();
  chmodSync(file, 0o600);
}

/**
 * Writes a snapshot of the event as a single SQLite file, from SQLite or PostgreSQL. `claimFolder` is the
 * event's folder, where the file lies outside it.
 */
export async function writeBackup(
  database: HubDatabase,
  file: string,
  claimFolder?: string,
): Promise<void> {
  refuseUnfitTarget(file);
  ensureFolder(path.dirname(file));
  // Renamed last, so that a backup either is whole or does not exist.
  const write = (draft: string): Promise<void> =>
    writeSnapshot(database, draft).then(() => renameSync(draft, file));
  await withDraft(file, write, claimFolder);
}
