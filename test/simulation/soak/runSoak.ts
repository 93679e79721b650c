import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '#shared/random/seededRandom';
import { minute } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { openHubDatabase } from '#electron/database/openHubDatabase';
import { enrol } from '#electron/hub/stations/stationStore';
import { createHubClient } from '#electron/station/http/hubClient';
import { commandLine } from '../../support/commandLine';
import { freePort } from '../../support/freePort';
import { startCabCompany } from '../cabCompany';
import type { Claim, Journal } from '../journal';
import { marksIn } from '../marks';
import { checkAgainstModel } from '../model/model';
import { readEndState, recordsAtHub } from '../records';
import { isAllQuiet, until } from '../settle';
import { setUpEvent } from '../setUpEvent';
import { createTicketShop } from '../ticketShop';
import { journalFileOf } from './journalFile';
import { reopenStation } from './stationProcess';

const roles = ['organiser', 'registrar', 'registrar', 'self-service', 'game'] as const;
/** To end a hang. */
const timeoutMs = 120 * minute;

/** Starts this script again as a station, and returns how to kill it. */
function spawnStation(options: object) {
  const child = fork(process.argv[1]!, ['station', JSON.stringify(options)]);
  const exited = once(child, 'exit').then(([code]) => {
    if (code !== null) throw new Error('A station ended by itself.');
  });
  return () => (child.kill('SIGKILL'), exited);
}

export async function runSoak(operations: number, seed: number) {
  const random = seededRandom(seed);
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-soak-'));
  const [hubFolder, backup] = [path.join(home, 'hub'), path.join(home, 'earlier.foyer')];
  const foyer = commandLine(home);
  const database = await openHubDatabase(eventFolder(hubFolder));
  const port = String(await freePort());
  const startHub = () => foyer.hub(hubFolder, '--port', port, '--backup-every', '0');
  let hub = await startHub();
  process.on('exit', () => void hub.stop('SIGKILL'));

  const enrolAs = (role, name: string) =>
    database.write((db) => enrol(db, { name, role }, new Date().toISOString()));
  const { token } = await enrolAs('organiser', 'Script');
  const script = createHubClient(() => ({ url: hub.url, pin: null, token }));
  const cabs = await startCabCompany();
  const shop = createTicketShop(seededRandom(seed + 1), { hasCodes: seed % 2 === 1 });
  const journal: Journal = [];

  async function callHub(call: () => Promise<Claim[]>) {
    const earliest = Date.now();
    const claims = await call();
    journal.push({
      type: 'confirmation',
      by: 'hub',
      saw: [],
      claims,
      earliest,
      latest: Date.now(),
    });
    return claims;
  }
  function importNewerList() {
    shop.trade(20);
    return callHub(() => shop.importAt(script.http, database));
  }
  await callHub(() => setUpEvent(script.http, cabs.url));
  const badges = [...new Set((await importNewerList()).map(({ subject }) => subject))];

  const places = [];
  for (const [index, role] of roles.entries()) {
    const name = `${role} ${index + 1}`;
    places.push({
      folder: path.join(home, name),
      url: hub.url,
      enrolled: await enrolAs(role, name),
    });
  }
  const spawn = (place) => spawnStation({ ...place, badges, seed: Math.floor(random() * 2 ** 31) });
  const killers = places.map(spawn);
  const journalFiles = places.map(({ folder }) => journalFileOf(folder));
  const progress = () => journalFiles.reduce((sum, file) => sum + file.length(), 0) / operations;

  let marksInBackup: string[];
  async function backUp() {
    marksInBackup = marksIn(await recordsAtHub(database));
    await foyer.run('backup', backup, '--data-dir', hubFolder);
  }
  async function restore() {
    await foyer.run('restore', backup, '--data-dir', hubFolder);
    journal.push({ type: 'loss', at: Date.now(), machines: ['hub'], stillShown: marksInBackup });
  }
  const agenda = [importNewerList, backUp, importNewerList, restore, importNewerList];

  const started = Date.now();
  const kills = { hubKills: 0, stationKills: 0 };
  for (let done = 0; progress() < 1 || done < agenda.length;) {
    if (Date.now() - started > timeoutMs) throw new Error('The soak has stalled.');
    await sleep(1_000 + random() * 2_000);
    if (done < agenda.length && progress() > (done + 1) / (agenda.length + 1))
      await agenda[done++]!();
    const victim = Math.floor(random() * (places.length + 2));
    if (victim < places.length) {
      killers[victim] = await killers[victim]!().then(() => spawn(places[victim]));
      kills.stationKills++;
    } else {
      await hub.stop('SIGKILL');
      journal.push({ type: 'hub killed', at: Date.now() });
      hub = await startHub();
      kills.hubKills++;
    }
  }
  await Promise.all(killers.map((kill) => kill()));

  const stations = places.map(reopenStation);
  await until('all was quiet', () => isAllQuiet(database, stations), timeoutMs);
  const figures = checkAgainstModel(
    [...journal, ...journalFiles.flatMap((file) => file.read())],
    await readEndState(database, stations),
    { bookings: cabs.bookings, admitted: [] },
  );

  script.close();
  await Promise.all([...stations.map(({ close }) => close()), cabs.close(), hub.stop()]);
  await database.close();
  rmSync(home, { recursive: true });
  return { ...figures, ...kills, seconds: Math.round((Date.now() - started) / 1000) };
}
