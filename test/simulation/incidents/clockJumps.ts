import { pick } from '#shared/random/seededRandom';
import { minute } from '#shared/time/clock';
import { admit, correct, register } from '../actions/atDesk';
import type { Machine } from '../machine';
import { until } from '../settle';
import type { Venue } from '../venue';

const jumpMs = 50 * minute;

/** The desk and the others take turns, so that its deeds fall between theirs. */
async function workAlongside(venue: Venue, desk: Machine) {
  venue.time.tick();
  await venue.actAt(desk, register);
  await venue.work(10, [desk, desk, desk, ...venue.desks()]);
}

/** On reconnecting, the desk must give all that it did its true time. */
export async function jumpWhileOffline(
  venue: Venue,
  jump: 'forward' | 'back' | 'back while closed',
) {
  const desk = pick(venue.desks(), venue.random);
  await venue.settle([desk]);
  desk.setOnline(false);
  await until('the desk noticed the outage', () => !desk.station.connection.isConnected());
  await workAlongside(venue, desk);

  // Or a desk that was closed would be off by under a minute, which it rightly leaves alone.
  venue.time.tick();
  const setClock = () => (desk.clockErrorMs += jump === 'forward' ? jumpMs : -jumpMs);
  if (jump === 'back while closed') await desk.restart(setClock);
  else setClock();
  await workAlongside(venue, desk);
  if (jump !== 'back while closed' && venue.random() < 0.5) await desk.restart();
  await workAlongside(venue, desk);
  await venue.settle([desk]);
}

/** What the desk does before it hears the hub's time is dated in the future, and must not stay so. */
export async function jumpWhileOnline(venue: Venue) {
  const desk = pick(venue.desks(), venue.random);
  for (const action of [admit, correct]) {
    await venue.settle([desk]);
    venue.time.tick();
    desk.clockErrorMs += jumpMs;
    await venue.actAt(desk, action);
    await until('the desk sent it', () => desk.station.store.outbox.waitingCount() === 0);
    await venue.settle([desk]);
    await venue.work(6, venue.desks());
  }
}

/**
 * The hub's clock is the only one that the stations have to go by. While it is wrong, nothing can
 * tell which of two deeds was the later, unless the one's author had seen the other.
 */
export async function putHubClockBack(venue: Venue) {
  const { time } = venue;
  await venue.settle();
  time.doubtMs = jumpMs;
  await venue.work(12, venue.desks());
  time.hubLagMs = jumpMs;
  await venue.work(15);
  await venue.importNewerList();
  await venue.work(15, venue.desks());
  await venue.settle();
  await Promise.all(venue.stragglers);
  time.hubLagMs = time.doubtMs = 0;
  await venue.settle();
}
