import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pick, shuffled } from '#shared/random/seededRandom';
import { eventFolder } from '#electron/database/eventFolder';
import { listStations } from '#electron/hub/stations/stationStore';
import { readLog } from '#electron/hub/storage/recordReads';
import { createOrganiserApi } from '#electron/station/http/organiserApi';
import { quickTimings } from '../../support/hall';
import type { HallVenue } from '../hallSite';
import type { Machine } from '../machine';
import { until } from '../settle';
import { noteLoss } from './losses';

const computerOf = ({ site }: HallVenue, { name }: { name: string }) => site.computers.get(name)!;
const standbysOf = (venue: HallVenue) =>
  venue.machines.filter((each) => computerOf(venue, each).deskRole.standby());
const hostMachine = ({ machines, site }: HallVenue) =>
  machines.find(({ name }) => name === site.hostName());

/** Work at a pace that lets stations change over in the middle of it. */
async function workOn(venue: HallVenue, rounds: number) {
  for (let round = 0; round < rounds; round++) {
    await venue.work(4);
    if (venue.random() < 0.3) pick(venue.machines, venue.random).setOnline(venue.random() < 0.7);
    await sleep(venue.random() * quickTimings.lostMs * 0.5);
  }
}

/** Switches the host off for as long as `meanwhile` takes, with its own desk if it has one. */
async function withoutHost(venue: HallVenue, meanwhile: () => Promise<unknown>) {
  const { machines, site, journal, time } = venue;
  const machine = hostMachine(venue);
  journal.push({ type: 'hub killed', at: time.now });
  if (!machine) {
    await site.server!.switchOff();
    await meanwhile();
    return site.server!.switchOn();
  }
  machines.splice(machines.indexOf(machine), 1);
  await machine.restart(meanwhile);
  machines.push(machine);
}

const standsIn = (venue: HallVenue) =>
  until('a standby stood in', () => {
    const served = venue.machines.filter((machine) => machine.station.connection.status().standIn);
    if (served.length === 0)
      for (const machine of venue.machines) if (!machine.isOnline()) machine.setOnline(true);
    return served.length > 0;
  });

/** Waits until one hub is left, and every station and standby has come round to it. */
export async function comeTogether(venue: HallVenue) {
  const { site, machines } = venue;
  site.lan.split();
  const hosts = () =>
    machines.map((each) => computerOf(venue, each)).filter(({ deskRole }) => deskRole.ownHub());
  const isServerHosting = async () =>
    site.server && (await readLog(site.server.hub.database.reader)).state !== 'handed-over';
  await site.releaseHub();
  await until(
    'one hub was left',
    async () => hosts().length + Number(Boolean(await isServerHosting())) === 1,
  );
  await site.useHubAt(hosts()[0]);
  await venue.settle();
  await until('every standby was ready', async () => {
    const stations = await listStations(venue.host.database().reader);
    const isReady = ({ id, standby }) =>
      !standby || standby.copy?.behind === 0 || !machines.some((each) => each.id === id);
    await venue.host.http({ method: 'GET', path: '/stations' });
    return (
      stations.every(isReady) &&
      machines.every(({ station }) => !existsSync(eventFolder(station.folder).standInFile))
    );
  });
  await venue.settle();
}

/** The host dies and comes back, perhaps twice, and the standby that stands in may be restarted. */
export async function hubDies(venue: HallVenue) {
  for (let times = venue.random() < 0.5 ? 1 : 2; times > 0; times--) {
    await withoutHost(venue, async () => {
      await workOn(venue, 3);
      await standsIn(venue);
      await workOn(venue, 3);
      if (venue.random() < 0.5) await standbysOf(venue)[0]!.restart();
      await workOn(venue, 2);
    });
    await workOn(venue, 2);
  }
}

/** The network falls into three, twice over, while the hub goes on taking imports. */
export async function networkSplits(venue: HallVenue) {
  for (let times = 0; times < 2; times++) {
    const names = shuffled(
      venue.machines.map(({ name }) => name),
      venue.random,
    );
    venue.site.lan.split(names.slice(0, 3), names.slice(3, 6));
    await workOn(venue, 4);
    await venue.importNewerList();
    await workOn(venue, 3);
  }
}

async function takeOverAt(venue: HallVenue, machine: Machine) {
  venue.journal.push({ type: 'hub killed', at: venue.time.now });
  await computerOf(venue, machine).deskRole.takeOver();
}

/** Leaves the hub with an import, and its desk with work, that few have heard of. */
async function workApart(venue: HallVenue) {
  const others = venue.machines.map(({ name }) => name).filter(() => venue.random() < 0.3);
  venue.site.lan.split([venue.site.hostName(), ...others]);
  await venue.importNewerList();
  await venue.work(12);
}

/** A standby takes over from a host that comes back later. */
export async function standbyTakesOver(venue: HallVenue) {
  await workApart(venue);
  await withoutHost(venue, async () => {
    venue.site.lan.split();
    await workOn(venue, 4);
    const standby = pick(standbysOf(venue), venue.random);
    await takeOverAt(venue, standby);
    await venue.site.useHubAt(computerOf(venue, standby));
    await workOn(venue, 2);
    await venue.importNewerList();
    await workOn(venue, 2);
  });
  await workOn(venue, 2);
}

/** Two standbys take over on two sides, while the old host goes on, on a third. */
export async function twoTakeOver(venue: HallVenue) {
  const { site, machines, random } = venue;
  const rivals = shuffled(standbysOf(venue), random).slice(0, 2);
  const others = shuffled(
    machines.filter((each) => !rivals.includes(each) && each !== hostMachine(venue)),
    random,
  );
  site.lan.split(
    ...rivals.map(({ name }, side) => [
      name,
      ...others.slice(2 * side, 2 * side + 2).map((each) => each.name),
    ]),
  );
  await venue.importNewerList();
  for (const rival of rivals) {
    await workOn(venue, 2);
    await takeOverAt(venue, rival);
    await site.useHubAt(computerOf(venue, rival));
    await venue.importNewerList();
  }
  await workOn(venue, 3);
  await site.releaseHub();
  site.lan.split();
  await workOn(venue, 3);
  venue.journal.push({ type: 'hub killed', at: venue.time.now });
}

export async function moveHosting(venue: HallVenue) {
  const standby = pick(standbysOf(venue), venue.random);
  await createOrganiserApi(venue.host.http).moveHostingTo(standby.id);
  await venue.site.releaseHub();
  standby.setOnline(true);
  await workOn(venue, 4);
  standby.setOnline(true);
  await until('the standby took over', () => computerOf(venue, standby).deskRole.ownHub());
  venue.journal.push({ type: 'hub killed', at: venue.time.now });
}

/** The host is gone for good, with its desk. Only what it alone knew may be missing. */
export async function hostIsLost(venue: HallVenue) {
  const { site, machines } = venue;
  await workApart(venue);
  const machine = hostMachine(venue)!;
  await site.releaseHub();
  machines.splice(machines.indexOf(machine), 1);
  await computerOf(venue, machine).switchOff();
  noteLoss(venue, ['hub', machine.name], []);
  site.lan.split();
  await workOn(venue, 4);
  await takeOverAt(venue, pick(standbysOf(venue), venue.random));
  await workOn(venue, 3);
}
