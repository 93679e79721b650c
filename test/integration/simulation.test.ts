import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { writeBackup } from '#electron/hub/backups/writeBackup';
import { readLog } from '#electron/hub/storage/recordReads';
import { watchOpenConflicts } from '#electron/station/attention/openConflicts';
import { seededRandom } from '#shared/random/seededRandom';
import { scratchFolder } from '../support/scratch';
import { assertNothingLost, badNetwork, randomWrite } from '../support/simulation';
import { openStation } from '../support/stations';
import { startTestHub } from '../support/testHub';

const steps = 700;

test.each([
  ['SQLite', 1],
  ['SQLite', 2],
  ['PostgreSQL', 3],
])(
  'five stations on a bad network lose nothing through restarts and a restore (%s, seed %i)',
  async (database, seed) => {
    const random = seededRandom(seed);
    let hub = await startTestHub(database);
    await hub.importFile('Name,Ticket code\nAda,T-1\nBo,T-2\n');
    const backup = path.join(scratchFolder(), 'earlier.foyer');

    const openers = await Promise.all(
      [1, 2, 3, 4, 5].map(async (number) => {
        const [folder, enrolled] = [
          scratchFolder(),
          await hub.enrolAs('registrar', `Desk ${number}`),
        ];
        return () => {
          const station = openStation(folder, { ...enrolled, url: () => hub.url });
          station.setNetwork(badNetwork(seededRandom(random() * 2 ** 32)));
          onTestFinished(station.close);
          return station;
        };
      }),
    );
    const stations = openers.map((open) => open());
    const confirmed = new Set<string>();

    for (let step = 0; step < steps; step++) {
      const [at, luck] = [Math.floor(random() * stations.length), random()];
      if (luck < 0.02) stations[at] = await stations[at]!.close().then(openers[at]);
      else if (luck < 0.025) hub = await hub.close().then(() => startTestHub(hub.place));
      if (step === steps * 0.3) await writeBackup(hub.database, backup);
      if (step === steps * 0.7) await restoreBackup(backup, hub.folder, hub.place.url);

      const id = await randomWrite(stations[at]!, seededRandom(random() * 2 ** 32));
      if (id) confirmed.add(id);
      if (step % 2 === 0) await sleep(1);
    }

    stations.forEach((station) => station.goOnline());
    // Requests that the network is still holding back come in during this pause.
    await sleep(200);
    await expect
      .poll(() =>
        readLog(hub.database.reader).then((log) =>
          stations.every((station) => station.isLevelWith(log)),
        ),
      )
      .toBe(true);
    await Promise.all(stations.map((station) => station.stop()));
    const found = await assertNothingLost(
      hub.database,
      stations.map(({ store }) => store),
      confirmed,
    );
    expect(found.confirmed - found.refused).toBeGreaterThan(steps / 2);
    for (const { live, directory } of stations)
      expect(live.attention!.conflicts).toEqual(watchOpenConflicts(directory).entries());
  },
);
