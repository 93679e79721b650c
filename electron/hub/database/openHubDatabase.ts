import { ensureFolder, type EventFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from './hubDatabase';
import { openSqliteHubDatabase } from './sqliteHubDatabase';

/** The event's database: PostgreSQL where a URL is given, else the file in the event's folder. */
export async function openHubDatabase(folder: EventFolder, url?: string): Promise<HubDatabase> {
  ensureFolder(folder.path);
  if (!url) return openSqliteHubDatabase(folder.hubFile);
  const { openPostgresHubDatabase } = await import('./postgresHubDatabase');
  return openPostgresHubDatabase(url);
}
