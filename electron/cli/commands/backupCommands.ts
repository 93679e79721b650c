import path from 'node:path';
import type { Command } from 'commander';
import { holdsEvent } from '#electron/database/eventFolder';
import { inspectBackup } from '#electron/hub/backups/inspectBackup';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { becomeHost, isDeskOfBackup } from '#electron/station/library/becomeHost';
import {
  eventCommand,
  folderOf,
  requireHub,
  withDatabase,
  type EventOptions,
} from '../eventOptions';
import { print, say } from '../output';

export function addBackupCommands(program: Command): void {
  eventCommand(program, 'backup', 'write a consistent copy of the event')
    .argument('<file>')
    .action(async (file: string, options: EventOptions) => {
      await withDatabase(options, (database, folder) =>
        writeBackup(database, path.resolve(file), folder.path),
      );
      print(`Backed up to ${file}.`);
    });

  eventCommand(program, 'restore', 'put a backup in place of the event, after saving what is there')
    .argument('<file>')
    .action(async (file: string, options: EventOptions) => {
      const folder = folderOf(options);
      const restore = (): Promise<void> =>
        restoreBackup(path.resolve(file), folder, options.databaseUrl);
      const backup = inspectBackup(path.resolve(file));
      const isNewHost = holdsEvent(folder)
        ? isDeskOfBackup(folder.path, backup)
        : backup.sharedPort !== null;
      if (!options.databaseUrl && isNewHost) {
        await becomeHost(folder.path, backup, restore);
        say(
          'This folder now hosts the event. Open the app on it, and the other stations can reconnect.',
        );
      } else {
        requireHub(folder, options);
        await restore();
      }
      print(`Restored ${file}. Stations will send again what they have done since.`);
    });
}
