import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { HostedHub } from '#shared/protocol/hostedHub';
import { parseSetUpFile, setUpOf } from '#shared/settings/setUp';
import { instantOf, type Clock } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import { openStationDatabase } from '#electron/database/stationDatabase';
import { openHubDatabase } from '#electron/hub/database/openHubDatabase';
import { applySetUp } from '#electron/hub/settings/applySetUp';
import { readSettings } from '#electron/hub/storage/recordReads';
import { createStationStore } from '#electron/station/storage/stationStore';

/** The commands with which a new event takes an earlier one's set-up. */
export function setUpCommands(
  folder: EventFolder,
  clock: Clock,
): Pick<HostedHub, 'readSetUp' | 'readSetUpFile' | 'applySetUp'> {
  return {
    async readSetUp() {
      if (existsSync(folder.hubFile)) {
        const database = await openHubDatabase(folder);
        return setUpOf(await readSettings(database.reader).finally(() => database.close()));
      }
      const db = openStationDatabase(folder.stationFile);
      try {
        return setUpOf(createStationStore(db).settings());
      } finally {
        db.close();
      }
    },

    readSetUpFile: async (file) => parseSetUpFile(await readFile(file), path.basename(file)),

    async applySetUp({ setUp, event }) {
      const database = await openHubDatabase(folder);
      await applySetUp(database, setUp, event, instantOf(clock())).finally(() => database.close());
    },
  };
}
