import { shuffled } from '#shared/random/seededRandom';
import type { homes } from '../support/hall';
import { withStandbys, type HallVenue } from './hallSite';
import { jumpWhileOffline, jumpWhileOnline, putHubClockBack } from './incidents/clockJumps';
import { workAtCrossPurposes } from './incidents/crossPurposes';
import { carryOn, sendManyGames } from './incidents/everyday';
import {
  comeTogether,
  hostIsLost,
  hubDies,
  moveHosting,
  networkSplits,
  standbyTakesOver,
  twoTakeOver,
} from './incidents/failover';
import { backUp, loseHost, loseStation, restore } from './incidents/losses';
import { checkAgainstModel } from './model/model';
import { readEndState } from './records';
import { isAllQuiet, until } from './settle';
import { openVenue, withOneHub, type Site, type Venue } from './venue';

async function liveThroughTheDay(venue: Venue) {
  const { random } = venue;
  const hostDesk = await venue.addMachine('Host', 'organiser');
  const office = await venue.addMachine('Office', 'organiser');
  const desk = await venue.addMachine('Desk', 'registrar');
  await venue.addMachine('Kiosk', 'self-service');
  await venue.addMachine('Game', 'game');
  await venue.addMachine('Dashboard', 'dashboard');
  await carryOn(venue, 5);
  const olderBackup = await backUp(venue);
  await venue.addMachine('Late desk', 'registrar');
  await carryOn(venue, 5);
  const newerBackup = await backUp(venue);

  const incidents = [
    () => jumpWhileOffline(venue, 'forward'),
    () => jumpWhileOffline(venue, random() < 0.5 ? 'back' : 'back while closed'),
    () => jumpWhileOnline(venue),
    () => putHubClockBack(venue),
    () => sendManyGames(venue),
    () => workAtCrossPurposes(venue),
    () => restore(venue, newerBackup),
    // Without the office, only stations that may not change the settings are left to give them back.
    () => loseStation(venue, random() < 0.5 ? office : desk),
    () => loseHost(venue, hostDesk, olderBackup),
  ];
  for (const incident of shuffled(incidents, random)) {
    await incident();
    await carryOn(venue, 3);
  }
}

async function liveWithStandbys(venue: HallVenue) {
  if (!venue.site.server) await venue.addMachine('Main desk', 'organiser');
  const roles = {
    'Standby A': 'registrar',
    'Standby B': 'organiser',
    Desk: 'registrar',
    Kiosk: 'self-service',
    Game: 'game',
    Dashboard: 'dashboard',
  } as const;
  for (const [name, role] of Object.entries(roles)) await venue.addMachine(name, role);

  // The first hub has its turn before any takeover. A server does not come back as a standby.
  const takeovers = venue.site.server
    ? [twoTakeOver, moveHosting]
    : shuffled([twoTakeOver, standbyTakesOver, moveHosting], venue.random);
  if (venue.site.server && venue.random() < 0.5) takeovers[0] = standbyTakesOver;
  for (const incident of [
    ...shuffled([hubDies, networkSplits], venue.random),
    ...takeovers,
    hubDies,
    hostIsLost,
  ]) {
    await comeTogether(venue);
    await incident(venue);
  }
  await comeTogether(venue);
}

async function closeTheDoors(venue: Venue) {
  const { machines, host, time } = venue;
  const stations = machines.map(({ station }) => station);
  await venue.settle();
  await until('all was quiet', async () => {
    // Lets the minute pass for which a game station's names are held back.
    time.tick();
    await Promise.all(venue.stragglers);
    return isAllQuiet(host.database(), stations);
  });
  return readEndState(host.database(), stations);
}

async function stillAdmitted({ revoked, host }: Venue) {
  const admitted: string[] = [];
  for (const { id, token } of revoked) {
    const request = host.httpWith(token())({ method: 'GET', path: '/changes' });
    if (await request.catch(() => false)) admitted.push(id);
  }
  return admitted;
}

async function judge(venue: Venue<Site>) {
  const end = await closeTheDoors(venue);
  await venue.phone.check();
  const admitted = await stillAdmitted(venue);
  return checkAgainstModel(venue.journal, end, { bookings: venue.cabs.bookings, admitted });
}

/** One bad day at an event, judged by the model. Odd seeds import ticket codes, and even ones do not. */
export async function simulate(database: 'SQLite' | 'PostgreSQL', seed: number) {
  const venue = await openVenue(withOneHub(database), seed);
  await liveThroughTheDay(venue);
  return judge(venue);
}

/** The same for a day on which hubs die and return, the network splits, and standbys take over. */
export async function simulateWithStandbys(home: (typeof homes)[number], seed: number) {
  const venue = await openVenue(withStandbys(home, seed), seed);
  await liveWithStandbys(venue);
  return judge(venue);
}
