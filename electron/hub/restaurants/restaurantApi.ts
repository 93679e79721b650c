import { metresBetween } from '#shared/dining/nearbyPlaces';
import type { Coordinates, Place } from '#shared/dining/place';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { message, type Message } from '#shared/messages/message';
import { parseJson } from '#shared/protocol/parseJson';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { requestExternal } from '../http/externalRequest';
import { amenities, placesIn } from './overpassAnswer';
import { restaurantsWithinRadiusCache } from './restaurantsWithinRadiusCache';
import { returnValueCache } from './returnValueCache';

export interface RestaurantApi {
  /** Nearest first. */
  getRestaurantsWithinRadius(around: Coordinates, metres: number): Promise<Place[]>;
  /** Drops the cached answer, so that the next call asks the map service. */
  forget(around: Coordinates, metres: number): void;
}

const querySeconds = 25;
/** Overpass may also keep a request in its queue for 15 seconds. */
const timeoutMs = (querySeconds + 20) * second;

const refusals: Record<number, Message> = {
  429: message('problem.restaurants.tooManyRequests'),
  504: message('problem.restaurants.busy'),
};

/** Overpass limits each address, so the whole process sends one request at a time. */
const requests = createTaskQueue();

async function askOverpass(
  endpoint: string,
  around: Coordinates,
  metres: number,
  stop?: AbortSignal,
): Promise<Place[]> {
  const circle = `around:${Math.round(metres)},${around.latitude.toFixed(6)},${around.longitude.toFixed(6)}`;
  const data = `[out:json][timeout:${querySeconds}];nwr["amenity"~"^(${amenities.join('|')})$"](${circle});out center;`;
  const { status, text } = await requestExternal(endpoint, {
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: new URLSearchParams({ data }).toString(),
    signal: AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(stop ? [stop] : [])]),
    maxBytes: 30 * 1024 * 1024,
  }).catch((cause: unknown) => {
    throw new FoyerError('upstream', message('problem.restaurants.unreachable'), { cause });
  });
  if (status !== 200)
    throw new FoyerError(
      'upstream',
      refusals[status] ?? message('problem.restaurants.status', { status }),
    );
  return placesIn(parseJson(text)).sort(
    (a, b) => metresBetween(around, a) - metresBetween(around, b),
  );
}

export function createRestaurantApi(endpoint: string, stop?: AbortSignal): RestaurantApi {
  // The endpoint is an argument because the arguments are the key of a shared cache.
  const ask = returnValueCache(
    (url: string, latitude: number, longitude: number, metres: number) =>
      requests.run(() => askOverpass(url, { latitude, longitude }, metres, stop)),
    restaurantsWithinRadiusCache.getInstance(),
  );
  return {
    getRestaurantsWithinRadius: ({ latitude, longitude }, metres) =>
      ask(endpoint, latitude, longitude, metres),
    forget: ({ latitude, longitude }, metres) => ask.forget(endpoint, latitude, longitude, metres),
  };
}
