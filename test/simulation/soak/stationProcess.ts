import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '#shared/random/seededRandom';
import { openStation } from '../../support/stations';
import { act, claimsAsShown, type Attempt } from '../act';
import { badNetwork } from '../badNetwork';
import type { Confirmation } from '../journal';
import { until } from '../settle';
import { journalFileOf } from './journalFile';

/** A game takes a while, and the hub names only so many players a minute. */
const pauseMs = { game: 5_000, 'self-service': 20 };

/** Opens a station whose process may have been killed, and notes what that left in doubt. */
export function reopenStation({ folder, url, enrolled }) {
  const station = openStation(folder, { ...enrolled, url: () => url });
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
export async function runStation({ seed, badges, ...place }) {
  process.on('disconnect', () => process.exit());
  const random = seededRandom(seed);
  const journal = journalFileOf(place.folder);
  const station = reopenStation(place);
  station.setNetwork(badNetwork(seededRandom(seed + 1)));
  await until('the station had its first copy', () => station.store.state.get('position'));

  for (;;) {
    // It goes by the hub's clock as it last heard it, which is behind by the time of that reply.
    const earliest = Date.parse(station.now());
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
    const isBehind = station.store.outbox.waitingCount() > 500;
    await sleep(pauseMs[place.enrolled.station.role] ?? (isBehind ? 50 : 2));
  }
}
