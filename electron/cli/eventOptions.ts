import { existsSync } from 'node:fs';
import path from 'node:path';
import { Option, type Command } from 'commander';
import { untitledEvent } from '#shared/settings/eventDetails';
import { eventFolder, type EventFolder } from '#electron/database/eventFolder';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { ensureEventDetails } from '#electron/hub/settings/settingsStore';
import { readLog } from '#electron/hub/storage/recordReads';
import { openEventLibrary } from '#electron/station/library/eventLibrary';
import { foyerHome } from '#electron/station/library/foyerHome';
import { createStationStore, type StationStore } from '#electron/station/storage/stationStore';
import { commandError } from './commandError';
import { say } from './output';

export interface EventOptions {
  dataDir?: string;
  databaseUrl?: string;
}

export function dataDirOption(): Option {
  return new Option(
    '--data-dir <dir>',
    "the event's folder, created when missing (default: the event last opened)",
  );
}

/** A command that works on an event's folder. */
export function folderCommand(program: Command, name: string, description: string): Command {
  const command = program.command(name).description(description).addOption(dataDirOption());
  // `foyer --data-dir DIR export` means the same as `foyer export --data-dir DIR`.
  return command.hook('preAction', () => {
    command.setOptionValue('dataDir', command.opts().dataDir ?? program.optsWithGlobals().dataDir);
  });
}

/** A command that works on an event's database. */
export function eventCommand(program: Command, name: string, description: string): Command {
  return folderCommand(program, name, description).addOption(
    new Option(
      '--database-url <url>',
      'a PostgreSQL database, in place of the one in the folder',
    ).env('FOYER_DATABASE_URL'),
  );
}

export function folderOf({ dataDir }: EventOptions): EventFolder {
  if (dataDir) return eventFolder(dataDir);
  const home = foyerHome();
  const library = openEventLibrary(home);
  const [latest] = library.events();
  const folder = latest?.folder ?? path.join(home, 'events', 'default');
  if (!latest) {
    library.note({ folder, name: untitledEvent.name, firstDay: null, venue: null, hosting: true });
    library.setLastOpen(folder);
  }
  say(`Using the event in ${folder}.`);
  return eventFolder(folder);
}

/** Runs `work` on the station's database, even while the app has it open. Undefined if there is none. */
export function withStationStore<T>(
  { stationFile }: EventFolder,
  work: (store: StationStore) => T,
): T | undefined {
  if (!existsSync(stationFile)) return undefined;
  const db = openStationDatabase(stationFile);
  try {
    return work(createStationStore(db));
  } finally {
    db.close();
  }
}

/** A station that has joined has a copy of the list, but no hub. */
export function hasJoined(folder: EventFolder): boolean {
  return (
    !existsSync(folder.hubFile) &&
    Boolean(withStationStore(folder, ({ state }) => state.get('access')))
  );
}

export function requireHub(folder: EventFolder, { databaseUrl }: EventOptions): void {
  if (databaseUrl || !hasJoined(folder)) return;
  throw commandError(
    'forbidden',
    'This folder belongs to a station that has joined an event: run the command where the hub is.',
  );
}

export async function withDatabase<T>(
  options: EventOptions,
  work: (database: HubDatabase, folder: EventFolder) => Promise<T>,
): Promise<T> {
  const folder = folderOf(options);
  requireHub(folder, options);
  const database = await openHubDatabase(folder, options.databaseUrl);
  try {
    await ensureEventDetails(database);
    if ((await readLog(database.reader)).state !== 'hosting')
      say('Another computer has taken over this event. What is here is no longer kept up to date.');
    return await work(database, folder);
  } finally {
    await database.close();
  }
}
