import path from 'node:path';
import { removeStandbyFiles, type EventFolder } from '#electron/database/eventFolder';
import { fileStamp, removeSqliteFile } from '#electron/database/sqliteFiles';
import { withHubFile } from '../../database/sqliteHubDatabase';
import { writeBackup } from '../../backups/writeBackup';
import { ownCertificate } from '../../stations/certificate';
import { writeState } from '../../storage/hubState';

/** Puts away a folder's hub, after a last backup. As a standby it keeps its key, which stations know. */
export async function stepDown(
  folder: EventFolder,
  { asStandby, now }: { asStandby: boolean; now: number },
): Promise<void> {
  const certificate = await withHubFile(folder.hubFile, async (database) => {
    await writeBackup(
      database,
      path.join(folder.backups, `before-handover-${fileStamp(now)}.foyer`),
    );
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
