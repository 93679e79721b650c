import path from 'node:path';
import { removeStandbyFiles, type EventFolder } from '#electron/database/eventFolder';
import { fileStamp, removeSqliteFile } from '#electron/database/sqliteFiles';
import { withHubFile } from '../../database/sqliteHubDatabase';
import { writeBackup } from '../../backups/writeBackup';
import { ownCertificate } from '../../stations/certificate';
import { writeState } from '../../storage/hubState';

/**
 * Backs up a folder's hub and removes it. As a standby, the desk keeps the hub's certificate, which
 * stations have pinned.
 */
export async function stepDown(
  folder: EventFolder,
  { asStandby, now }: { asStandby: boolean; now: number },
): Promise<void> {
  const certificate = await withHubFile(folder.hubFile, async (database) => {
    const name = `before-handover-${fileStamp(now)}.foyer`;
    await writeBackup(database, path.join(folder.backups, name));
    return ownCertificate(database);
  });
  removeStandbyFiles(folder);
  if (asStandby) {
    await withHubFile(folder.standbyFile, (database) =>
      database.write((db) => writeState(db, 'certificate', certificate)),
    );
  }
  removeSqliteFile(folder.hubFile);
}
