import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serialize } from 'node:v8';
import { pick, seededRandom } from '#shared/random/seededRandom';
import { minute } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { openSqlite } from '#electron/database/sqlite';
import { readLog } from '#electron/hub/storage/recordReads';
import { createHubClient } from '#electron/network/hubClient';
import { createOutbox } from '#electron/station/storage/outbox';
import { seqIn } from '../../support/seqIn';
import { startCabCompany } from '../cabCompany';
import type { Claim, Journal } from '../journal';
import { marksIn } from '../marks';
import { checkAgainstModel } from '../model/model';
import { readEndState, recordsAtHub } from '../records';
import { isAllQuiet, until } from '../settle';
import { setUpEvent } from '../setUpEvent';
import { createTicketShop } from '../ticketShop';
import { addHandOut, coverageOf } from './coverage';
import { journalFileOf } from './journalFile';
import { openSoakHall } from './soakHall';
import { startSoakPhone, type SoakPhone } from './soakPhone';
import { longOutbox, reopenStation } from './stationProcess';

/** To end a hang. */
const timeoutMs = 120 * minute;

function hasLongOutbox(folder: string) {
  const db = openSqlite(eventFolder(folder).stationFile, { readOnly: true });
  try {
    return createOutbox(db).waitingCount() > longOutbox;
  } finally {
    db.close();
  }
}

/** In a large event, a recovery takes longer than the usual gap between kills, and would never end. */
async function allowCatchingUp(folders: string[]) {
  const deadline = Date.now() + minute;
  while (Date.now() < deadline && folders.some(hasLongOutbox)) await sleep(1_000);
}

export async function runSoak(operations: number, seed: number) {
  const random = seededRandom(seed);
  const home = mkdtempSync(path.join(tmpdir(), 'foyer-soak-'));
  const backup = path.join(home, 'earlier.foyer');
  const hall = await openSoakHall(home, random);
  const { foyer, hubFolder, folders, standbys } = hall;
  let host = await hall.findHost();

  const token = await foyer.run('token', '--role', 'organiser', '--data-dir', hubFolder);
  const script = createHubClient(() => ({ ...host.address, token }));
  const cabs = await startCabCompany();
  const hasCodes = seed % 2 === 1;
  const shops = [undefined, 'Speakers', 'Crew'].map((group, index) =>
    createTicketShop(seededRandom(seed + 1 + index), { hasCodes, group }),
  );
  const journal: Journal = [];
  const counts = {
    hubKills: 0,
    stationKills: 0,
    outages: 0,
    splits: 0,
    takeovers: 0,
    phoneReloads: 0,
    phoneMoves: 0,
  };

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
  async function importNewerLists() {
    const answers = () => script.http({ method: 'GET', path: '/health' }).catch(() => false);
    await until('the hub answered', answers, 5 * minute);
    const claims: Claim[] = [];
    for (const [index, shop] of shops.entries()) {
      shop.trade(index === 0 ? 20 : 5);
      claims.push(...(await callHub(() => shop.importAt(script.http, host.database))));
    }
    return claims;
  }
  await callHub(() => setUpEvent(script.http, cabs.url));
  await callHub(() => addHandOut(script.http));
  await hall.openDoors([...new Set((await importNewerLists()).map(({ subject }) => subject))]);
  // A standby serves only the stations that its copy has heard of, and these have joined one by one.
  const { seq } = await readLog(host.database.reader);
  await until('the standbys had their copies', () =>
    standbys.every((index) => seqIn(eventFolder(folders[index]!).standbyFile) >= seq),
  );

  const phones: SoakPhone[] = [];
  async function invite() {
    const body = { role: 'door' };
    return JSON.parse(String(await script.http({ method: 'POST', path: '/invitations', body })))
      .secret;
  }
  /** Each stands beside a station, and is on that station's side of a split. */
  async function addPhone() {
    const number = phones.length + 1;
    const cutOff = () => hall.cutOffAt(2 + number);
    const surroundings = { host: () => host, invite, cutOff, journal, counts };
    phones.push(await startSoakPhone(`Phone ${number}`, seed + 10 * number, surroundings));
  }
  await addPhone();

  const journalFiles = folders.map(journalFileOf);
  async function progress() {
    const lengths = await Promise.all(journalFiles.map((file) => file.length()));
    return lengths.reduce((sum, length) => sum + length) / operations;
  }
  const noteHubFailure = () => journal.push({ type: 'hub killed', at: Date.now() });

  let marksInBackup: string[];
  async function backUp() {
    marksInBackup = marksIn(await recordsAtHub(host.database));
    await foyer.run('backup', backup, '--data-dir', hubFolder);
    // The backup does not have this one.
    await addPhone();
  }
  async function restore() {
    await foyer.run('restore', backup, '--data-dir', hubFolder);
    journal.push({ type: 'loss', at: Date.now(), machines: ['hub'], stillShown: marksInBackup });
  }

  async function withoutHub(meanwhile: () => Promise<unknown>) {
    await hall.killHub();
    noteHubFailure();
    counts.hubKills++;
    await meanwhile();
    await hall.startHub();
  }
  async function killStation() {
    await hall.restartStation(Math.floor(random() * folders.length));
    // It may have been the host.
    if (counts.takeovers > 0) noteHubFailure();
    counts.stationKills++;
  }
  const standsIn = () => folders.some((folder) => existsSync(eventFolder(folder).standInFile));

  const handBackEnds = () => until('every hand-back finished', () => !standsIn(), 10 * minute);

  /** Long enough for a standby to stand in. A station is killed meanwhile, perhaps that standby. */
  const outage = () =>
    withoutHub(async () => {
      await until('a standby stood in', standsIn, 5 * minute);
      await sleep(3_000)
        .then(killStation)
        .then(() => sleep(4_000));
      counts.outages++;
    }).then(handBackEnds);

  async function split() {
    hall.split([pick(standbys, random), pick([0, 3, 4], random)]);
    await sleep(8_000).then(killStation);
    hall.split([]);
    counts.splits++;
  }

  /** Both standbys take over, out of each other's sight. Then they and the old hub meet again. */
  async function takeOver() {
    await importNewerLists();
    await withoutHub(async () => {
      hall.split([standbys[0]!, 3]);
      for (const index of standbys) await foyer.run('take-over', '--data-dir', folders[index]!);
      counts.takeovers += standbys.length;
      await sleep(5_000).then(killStation);
      hall.split([]);
    });
    await host.database.close();
    host = await hall.findHost();
    noteHubFailure();
  }

  const agenda = [
    importNewerLists,
    outage,
    backUp,
    importNewerLists,
    split,
    restore,
    importNewerLists,
    outage,
    split,
    takeOver,
    importNewerLists,
  ];
  const started = Date.now();
  for (let done = 0; (await progress()) < 1 || done < agenda.length;) {
    if (Date.now() - started > timeoutMs) throw new Error('The soak has stalled.');
    await sleep(1_000 + random() * 2_000);
    await allowCatchingUp(folders);
    if (done < agenda.length && (await progress()) > (done + 1) / (agenda.length + 2)) {
      console.log(`${Math.round((await progress()) * 100)}%: ${agenda[done]!.name}`);
      await agenda[done++]!();
    }
    const luck = random();
    if (luck < 0.7 || counts.takeovers > 0) await killStation();
    else if (luck < 0.92) await withoutHub(async () => undefined);
    else await pick([outage, split], random)();
  }
  await handBackEnds();
  await Promise.all(phones.map(({ stop }) => stop()));
  await hall.killStations();
  noteHubFailure();

  const stations = folders.map((folder) => reopenStation(folder));
  const arePhonesLevel = async () =>
    (await Promise.all(phones.map(({ isLevel }) => isLevel()))).every(Boolean);
  await until('the phones caught up', arePhonesLevel, 20 * minute);
  async function isOver() {
    // A ride that was being sent when its hub was killed takes minutes to be given up.
    await sleep(500);
    return (await isAllQuiet(host.database, stations)) && arePhonesLevel();
  }
  await until('all was quiet', isOver, timeoutMs);
  const evidence: Parameters<typeof checkAgainstModel> = [
    [...journal, ...journalFiles.flatMap((file) => file.read())],
    await readEndState(host.database, stations),
    { bookings: cabs.bookings, admitted: [] },
  ];
  // The folder stays if the check fails, and with this the check can be repeated without another hour.
  writeFileSync(path.join(home, 'evidence.v8'), serialize(evidence));
  const figures = checkAgainstModel(...evidence);
  for (const phone of phones) await phone.check();
  const coverage = coverageOf(
    evidence[1].hub,
    phones.map(({ name }) => name),
  );

  script.close();
  await Promise.all([
    ...[...stations, ...phones].map(({ close }) => close()),
    cabs.close(),
    hall.killHub(),
  ]);
  await host.database.close();
  rmSync(home, { recursive: true });
  return { ...figures, ...coverage, ...counts, seconds: Math.round((Date.now() - started) / 1000) };
}
