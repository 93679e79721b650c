// `npm run soak -- [OPERATIONS] [SEED]`: the simulation with real processes, which are killed.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventFolder } from '#electron/database/eventFolder';
import { openHubDatabase } from '#electron/database/openHubDatabase';
import { enrol } from '#electron/hub/stations/stationStore';
import { readLog } from '#electron/hub/storage/recordReads';
import { seededRandom } from '#shared/random/seededRandom';
import { commandLine } from '../support/commandLine';
import { freePort } from '../support/freePort';
import { assertNothingLost, badNetwork, randomWrite } from '../support/simulation';
import { openStation } from '../support/stations';

const journalOf = (folder: string) => `${folder}.confirmed`;
const journalLineLength = 37;
const timeoutMs = 40 * 60_000;

/** Writes until it is killed, and notes each write only after the station has confirmed it. */
async function beStation({ folder, url, enrolled, seed }) {
  process.on('disconnect', () => process.exit());
  const random = seededRandom(seed);
  const station = openStation(folder, { ...enrolled, url: () => url });
  station.setNetwork(badNetwork(seededRandom(seed + 1)));
  for (;;) {
    const id = await randomWrite(station, random);
    if (id) appendFileSync(journalOf(folder), `${id}\n`);
    await sleep(station.store.outbox.waitingCount() > 500 ? 50 : 2);
  }
}

async function soak(operations: number, seed: number) {
  const random = seededRandom(seed);
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-soak-'));
  const [foyer, hubFolder, backup] = [
    commandLine(home),
    path.join(home, 'hub'),
    path.join(home, 'earlier.foyer'),
  ];
  const database = await openHubDatabase(eventFolder(hubFolder));
  const port = String(await freePort());
  const startHub = () => foyer.hub(hubFolder, '--port', port, '--backup-every', '0');
  let hub = await startHub();
  process.on('exit', () => void hub.stop('SIGKILL'));

  const desks = [];
  for (const name of ['A', 'B', 'C', 'D', 'E']) {
    const enrolled = await database.write((db) =>
      enrol(db, { name, role: 'registrar' }, new Date().toISOString()),
    );
    desks.push({ folder: path.join(home, name), url: hub.url, enrolled });
  }
  const spawn = (desk) => {
    const child = fork(process.argv[1]!, [
      'station',
      JSON.stringify({ ...desk, seed: Math.floor(random() * 2 ** 31) }),
    ]);
    const exited = once(child, 'exit').then(([code]) => {
      if (code !== null) throw new Error('A station ended by itself.');
    });
    return () => (child.kill('SIGKILL'), exited);
  };
  const killers = desks.map(spawn);
  const done = () =>
    desks.reduce(
      (sum, { folder }) =>
        sum + (statSync(journalOf(folder), { throwIfNoEntry: false })?.size ?? 0),
      0,
    ) / journalLineLength;

  const started = Date.now();
  const events = { hubKills: 0, stationKills: 0, restores: 0 };
  while (done() < operations) {
    if (Date.now() - started > timeoutMs) throw new Error('The soak has stalled.');
    await sleep(1_000 + random() * 2_000);
    const at = Math.floor(random() * 7);
    if (at < desks.length) {
      killers[at] = await killers[at]!().then(() => spawn(desks[at]));
      events.stationKills++;
    } else {
      hub = await hub.stop('SIGKILL').then(startHub);
      events.hubKills++;
    }
    if (done() > operations * 0.4 && !existsSync(backup))
      await foyer.run('backup', backup, '--data-dir', hubFolder);
    if (done() > operations * 0.6 && events.restores === 0) {
      await foyer.run('restore', backup, '--data-dir', hubFolder);
      events.restores++;
    }
  }
  await Promise.all(killers.map((kill) => kill()));

  const stations = desks.map(({ folder, url, enrolled }) =>
    openStation(folder, { ...enrolled, url: () => url }),
  );
  for (
    let log;
    !log || !stations.every((station) => station.isLevelWith(log));
    log = await readLog(database.reader)
  ) {
    if (Date.now() - started > timeoutMs) throw new Error('The stations do not converge.');
    await sleep(200);
  }
  const confirmed = new Set(
    desks.flatMap(({ folder }) => readFileSync(journalOf(folder), 'utf8').trim().split('\n')),
  );
  const found = await assertNothingLost(
    database,
    stations.map(({ store }) => store),
    confirmed,
  );
  console.log('Nothing was lost, and all stations agree.', {
    ...found,
    ...events,
    seconds: Math.round((Date.now() - started) / 1000),
  });

  await Promise.all([...stations.map((station) => station.close()), hub.stop(), database.close()]);
  rmSync(home, { recursive: true });
}

const [first = '100000', second = '1'] = process.argv.slice(2);
await (first === 'station' ? beStation(JSON.parse(second)) : soak(Number(first), Number(second)));
