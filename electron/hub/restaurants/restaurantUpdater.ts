import { searchRadius } from '#shared/dining/nearbyPlaces';
import type { Dining, FoundPlaces } from '#shared/dining/place';
import { message } from '#shared/messages/message';
import { FoyerError, messageOf, userMessageOf } from '#shared/protocol/problem';
import { day, instantOf, minute, second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import { putSection, sectionOf } from '../settings/settingsStore';
import type { WritingParts } from '../storage/hubParts';
import { readSection } from '../storage/recordReads';
import { createRestaurantApi } from './restaurantApi';

const maxPlaces = 300;

/** How long to leave the service alone. After a 429 or a 504, asking again at once makes it worse. */
const pauses = {
  automatic: { afterSuccess: day, afterFailure: 5 * minute },
  requested: { afterSuccess: 0, afterFailure: 30 * second },
};

export interface RestaurantUpdater {
  /** Asks now, and throws what went wrong. */
  refresh(): Promise<void>;
  stop(): Promise<void>;
}

const questionOf = ({ endpoint, venue }: Dining): string =>
  `${endpoint} ${venue?.latitude} ${venue?.longitude}`;

/** Keeps the last good answer in the settings, from where it reaches every station, offline too. */
export function startRestaurantUpdater(parts: WritingParts): RestaurantUpdater {
  const { database, write, clock, log } = parts;
  const stopping = new AbortController();

  function isDue(
    dining: Dining,
    { attempt }: FoundPlaces,
    pause: (typeof pauses)['automatic'],
  ): boolean {
    if (attempt?.question !== questionOf(dining)) return true;
    return (
      Math.abs(clock() - Date.parse(attempt.at)) >=
      (attempt.succeeded ? pause.afterSuccess : pause.afterFailure)
    );
  }

  /** Returns false if it is too soon. The attempt is written first, so only one hub process asks. */
  async function fetchIfDue(dining: Dining, pause: (typeof pauses)['automatic']): Promise<boolean> {
    if (!dining.venue) throw new FoyerError('invalid', message('problem.restaurants.noVenue'));
    const attempt = {
      question: questionOf(dining),
      at: instantOf(clock()),
      succeeded: false,
      failure: null,
    };
    const record = (change: Partial<FoundPlaces>, onlyIfDue = false): Promise<boolean> =>
      write(async (unitOfWork) => {
        const found = await sectionOf(unitOfWork, 'restaurants');
        if (onlyIfDue && !isDue(dining, found, pause)) return false;
        await putSection(unitOfWork, 'restaurants', { ...found, ...change }, attempt.at);
        return true;
      });

    if (!(await record({ attempt }, true))) return false;
    try {
      const restaurantApi = createRestaurantApi(dining.endpoint, stopping.signal);
      if (pause === pauses.requested) restaurantApi.forget(dining.venue, searchRadius);
      const places = await restaurantApi.getRestaurantsWithinRadius(dining.venue, searchRadius);
      const kept = places.filter(({ id }, rank) => rank < maxPlaces || dining.pinned.includes(id));
      return await record({
        places: kept,
        fetchedAt: attempt.at,
        attempt: { ...attempt, succeeded: true },
      });
    } catch (error) {
      await record({
        attempt: { ...attempt, failure: messageOf(error), failureMessage: userMessageOf(error) },
      });
      throw error;
    }
  }

  const job = startJob(
    { name: 'finding restaurants', intervalMs: minute, watches: database, log },
    async () => {
      const dining = await readSection(database.reader, 'dining');
      if (!dining.venue) return;
      const found = await readSection(database.reader, 'restaurants');
      if (isDue(dining, found, pauses.automatic)) await fetchIfDue(dining, pauses.automatic);
    },
  );

  return {
    async refresh() {
      if (await fetchIfDue(await readSection(database.reader, 'dining'), pauses.requested)) return;
      throw new FoyerError('too-many', message('problem.restaurants.tooSoon'));
    },
    stop() {
      stopping.abort();
      return job.stop();
    },
  };
}
