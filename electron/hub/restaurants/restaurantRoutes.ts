import { organiserOnly, route, type Route } from '../http/route';
import type { RestaurantUpdater } from './restaurantUpdater';

export function restaurantRoutes(restaurants: Pick<RestaurantUpdater, 'refresh'>): Route[] {
  return [
    route('POST', '/restaurants/refresh', {
      summary:
        'Looks for restaurants around the venue again. The answer reaches stations as a setting.',
      roles: organiserOnly,
      status: 204,
      handle: restaurants.refresh,
    }),
  ];
}
