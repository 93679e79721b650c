import type { Log } from '#shared/protocol/log';
import { hasCode } from '#shared/protocol/problem';
import { hostStation } from '#shared/protocol/roles';
import type { Sharing } from '#shared/screens/appState';
import { instantOf } from '#shared/time/clock';
import type { EventFolder } from '#electron/database/eventFolder';
import { openHubDatabase } from '#electron/database/openHubDatabase';
import { scheduleBackups } from './backups/backupSchedule';
import { writeBackup } from './backups/writeBackup';
import type { Listener } from './http/listener';
import { createHub } from './hub';
import { ownCertificate, pinOf } from './stations/certificate';
import { reachableHosts } from './stations/networkAddresses';
import { enrol } from './stations/stationStore';

export interface RunningHub {
  /** On loopback, for the hosting desk alone. */
  url: string;
  token: string;
  share(endpoint: { host: string; port: number } | null): Promise<Sharing | null>;
  backUp(file: string): Promise<void>;
  stop(): Promise<void>;
}

/** The hub as a desk hosts it. The desk gets a new token each time, so none is ever stored. */
export async function startHostedHub(folder: EventFolder, log: Log): Promise<RunningHub> {
  const database = await openHubDatabase(folder);
  const enrolment = database.write((db) => enrol(db, hostStation, instantOf(Date.now())), {
    quiet: true,
  });
  const { token } = await enrolment.catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  const hub = await createHub({
    database,
    tombstoneFile: folder.tombstoneFile,
    clock: Date.now,
    log,
  });
  const { url } = await hub.listen({ host: '127.0.0.1', port: 0 });
  const stopBackups = scheduleBackups({ database, folder: folder.backups, clock: Date.now, log });
  let shared: Listener | undefined;

  return {
    url,
    token,

    async share(endpoint) {
      await shared?.close(0);
      shared = undefined;
      if (!endpoint) return null;
      const certificate = await ownCertificate(database);
      const { port } = (shared = await hub
        .listen({ ...endpoint, certificate })
        .catch((error: unknown) => {
          if (!hasCode(error, 'conflict')) throw error;
          return hub.listen({ host: endpoint.host, port: 0, certificate });
        }));
      const urls = reachableHosts(endpoint.host).map((host) => `https://${host}:${port}`);
      return { urls, port, pin: pinOf(certificate) };
    },

    backUp: (file) => writeBackup(database, file),

    async stop() {
      await stopBackups();
      await hub.close();
      await database.close();
    },
  };
}
