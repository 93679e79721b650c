import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '#shared/random/seededRandom';
import { second } from '#shared/time/clock';
import { defaultTimings, openPeers, type Peers } from '#electron/network/peers';
import { openComputer } from '../../support/computer';
import { networkDown } from '../../support/stations';
import { act, claimsAsShown, type Attempt } from '../act';
import { badNetwork } from '../badNetwork';
import type { Confirmation } from '../journal';
import { journalFileOf } from './journalFile';

/** A game takes a while, and the hub names only so many players a minute. */
const pauseMs = { game: 5_000, 'self-service': 20 };

/** A station with more than this waiting is given time to catch up. */
export const longOutbox = 2_000;

/** A hub that is killed and started again is back sooner than this. One that stays away is not. */
const timings = { ...defaultTimings, heartbeatMs: 300, lostMs: 3_000, steadyMs: 1_500 };

/** The real network, without the ports that are on another side of a split. */
export function peersWithout(cutOff: () => string[]): Peers {
  const peers = openPeers();
  const isCut = (url: string) => cutOff().includes(new URL(url).port);
  return {
    ...peers,
    timings,
    async send(access, request) {
      const answer = !isCut(access.url) && (await peers.send(access, request));
      if (!answer || isCut(access.url)) throw networkDown();
      return answer;
    },
  };
}

/** Opens a station whose process may have been killed, and notes what that left in doubt. */
export function reopenStation(folder: string, cutOff: () => string[] = () => []) {
  const station = openComputer(folder, { peers: peersWithout(cutOff) });
  const journal = journalFileOf(folder);
  const attempt = journal.unfinishedAttempt();
  if (attempt) {
    const claims = claimsAsShown(station, attempt);
    journal.append({ ...attempt, claims, latest: Date.now(), inDoubt: true });
  }
  journal.forgetAttempt();
  return station;
}

/** Works until it is killed. */
export async function workAtStation({ folder, seed, badges, cutOff }) {
  process.on('message', (ports) => (cutOff = ports));
  process.on('disconnect', () => process.exit());
  const random = seededRandom(seed);
  const journal = journalFileOf(folder);
  const station = reopenStation(folder, () => cutOff);
  station.setNetwork(badNetwork(seededRandom(seed + 1)));

  for (;;) {
    // It goes by the hub's clock as it last heard it, which is behind by the time of that reply.
    // A standby's clock is behind by another such reply, and it dates nothing later than that.
    const earliest = Date.parse(station.now()) - second;
    const timed = (attempt: Attempt): Confirmation => ({
      type: 'confirmation',
      ...attempt,
      earliest,
      latest: Date.now(),
    });
    const onAttempt = (attempt: Attempt) => journal.noteAttempt(timed(attempt));
    const confirmed = await act({ station, random, badges }, { onAttempt });
    if (confirmed) journal.append(timed(confirmed));
    journal.forgetAttempt();
    const waiting = station.store.outbox.waitingCount();
    const backlogPause = waiting > longOutbox ? second : waiting > 500 ? 50 : 2;
    await sleep(Math.max(pauseMs[station.store.identity().role] ?? 0, backlogPause));
  }
}
