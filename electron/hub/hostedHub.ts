import { createTaskQueue } from '#shared/limits/taskQueue';
import { hostStation } from '#shared/protocol/roles';
import type { Sharing } from '#shared/screens/appState';
import { instantOf } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import { startAutomaticBackups } from './backups/automaticBackups';
import type { Db } from './database/hubDatabase';
import { openHubDatabase } from './database/openHubDatabase';
import { writeBackup } from './backups/writeBackup';
import { changeRoster, readRoster } from './failover/roster/rosterStore';
import { setHostUrls, share } from './sharing/share';
import { createHub, type HubOptions } from './hub';
import { enrol } from './stations/stationStore';

export interface RunningHub {
  /** On loopback, for the hosting desk alone. */
  url: string;
  token: string;
  share(endpoint: { host: string; port: number } | null): Promise<Sharing | null>;
  backUp(file: string): Promise<void>;
  stop(): Promise<void>;
}

/** Gives the host's desk a new token at each start, so that none is ever stored. */
async function enrolHost(db: Db, now: string): Promise<string> {
  const { id, name } = (await readRoster(db)).host;
  const desk = { ...hostStation, id, name: name ?? hostStation.name };
  const { token, station } = await enrol(db, desk, now);
  await changeRoster(db, (roster) => ({ ...roster, host: { ...roster.host, name: station.name } }));
  return token;
}

/** Starts the hub of a desk that hosts, with automatic backups. */
export async function startHostedHub(
  folder: EventFolder,
  options: Omit<HubOptions, 'database' | 'tombstoneFile'>,
): Promise<RunningHub> {
  const { clock, log } = options;
  const database = await openHubDatabase(folder);
  const token = await database
    .write((db) => enrolHost(db, instantOf(clock())))
    .catch(async (error: unknown) => {
      await database.close();
      throw error;
    });
  const hub = await createHub({ ...options, database, tombstoneFile: folder.tombstoneFile });
  const { url } = await hub.listen({ host: '127.0.0.1', port: 0 });
  const backups = startAutomaticBackups({ database, folder: folder.backups, clock, log });
  const sharings = createTaskQueue();
  let stopSharing: (() => Promise<unknown>) | undefined;

  return {
    url,
    token,

    share: (endpoint) =>
      sharings.run(async () => {
        await stopSharing?.();
        stopSharing = undefined;
        if (!endpoint) return setHostUrls(database, []).then(() => null);
        const { stop, ...sharing } = await share(hub, endpoint, { database, clock, log });
        stopSharing = stop;
        return sharing;
      }),

    backUp: (file) => writeBackup(database, file, folder.path),

    async stop() {
      await backups.stop();
      await sharings.idle();
      await hub.close();
      await stopSharing?.();
      await database.close();
    },
  };
}
