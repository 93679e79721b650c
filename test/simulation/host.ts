import { inject, onTestFinished } from 'vitest';
import type { Clock } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { createHubClient } from '#electron/network/hubClient';
import { createDatabase } from '../support/postgres';
import { scratchFolder } from '../support/scratch';
import { networkDown } from '../support/stations';
import { startTestHub } from '../support/testHub';

/** The hub, on whichever computer it now runs. */
export async function startHost(kind: 'SQLite' | 'PostgreSQL', clock: Clock) {
  const newPlace = async () => ({
    folder: scratchFolder(),
    url: kind === 'PostgreSQL' ? await createDatabase(inject('postgres')) : undefined,
  });
  let hub = await startTestHub(await newPlace(), { clock });
  let isUp = true;

  function url() {
    // The port of a hub that has stopped may be someone else's by now.
    if (!isUp) throw networkDown();
    return hub.url;
  }

  async function restart(findPlace = async () => hub.place) {
    isUp = false;
    await hub.close();
    hub = await startTestHub(await findPlace(), { clock });
    isUp = true;
  }

  function httpWith(token: string) {
    const client = createHubClient(() => ({ url: url(), pin: null, token }));
    onTestFinished(client.close);
    return client.http;
  }

  return {
    url,
    httpWith,
    http: httpWith((await hub.enrolAs('organiser', 'Script')).token),
    database: () => hub.database,
    restart,
    restoreInPlace: (backup: string) => restoreBackup(backup, hub.folder, hub.place.url),
    restoreElsewhere: (backup: string) =>
      restart(async () => {
        const place = await newPlace();
        await restoreBackup(backup, eventFolder(place.folder), place.url);
        return place;
      }),
  };
}

export type Host = Awaited<ReturnType<typeof startHost>>;
