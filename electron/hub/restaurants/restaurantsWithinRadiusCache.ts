import { LRUCache } from 'lru-cache';
import { minute } from '#shared/time/clock';

type RestaurantsCache = LRUCache<string, { value: unknown }>;

let instance: RestaurantsCache | undefined;

/** The one cache of this process, which every `restaurantApi` shares. Bounded by size and by age. */
export const restaurantsWithinRadiusCache = {
  getInstance: (): RestaurantsCache => (instance ??= new LRUCache({ max: 32, ttl: 10 * minute })),
};
