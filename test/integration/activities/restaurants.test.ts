import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { nearbyPlaces } from '#shared/dining/nearbyPlaces';
import { defaultDining } from '#shared/dining/place';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { createRestaurantApi } from '#electron/hub/restaurants/restaurantApi';
import { restaurantsWithinRadiusCache } from '#electron/hub/restaurants/restaurantsWithinRadiusCache';
import { databases, startTestHub } from '../../support/testHub';

const venue = { latitude: 50, longitude: 8 };
const elements = [
  {
    type: 'way',
    id: 1,
    center: { lat: 50.005, lon: 8 },
    tags: {
      name: 'Far',
      cuisine: 'Thai;coffee_shop',
      opening_hours: 'Mo-Fr 9-17',
      'addr:street': 'Lane',
      'addr:housenumber': '3',
    },
  },
  { type: 'node', id: 1, lat: 50.001, lon: 8, tags: { name: 'Near', amenity: 'cafe' } },
  { type: 'node', id: 2, lat: 50, lon: 8 },
  { type: 'relation', id: 3, tags: { name: 'Nowhere' } },
];

async function overpass() {
  const service = {
    status: 200,
    body: { elements } as unknown,
    requests: [] as { agent; query }[],
    open: 0,
    maxOpen: 0,
  };
  const server = await serveOnLoopback(async ({ headers }, body, response) => {
    service.requests.push({
      agent: headers['user-agent'],
      query: new URLSearchParams(body.toString()).get('data'),
    });
    service.maxOpen = Math.max(service.maxOpen, ++service.open);
    await sleep(10);
    service.open--;
    response.writeHead(service.status).end(JSON.stringify(service.body));
  });
  onTestFinished(server.close);
  return Object.assign(service, { url: server.url });
}

beforeEach(() => restaurantsWithinRadiusCache.getInstance().clear());

test.each([
  [429, '', 'too many requests'],
  [504, '', 'too busy'],
  [200, { elements, remark: 'runtime error: Query timed out' }, 'timed out'],
  [200, '<html>', 'not Overpass JSON'],
])('status %i with %j is a failure, and is never cached', async (status, body, words) => {
  const service = Object.assign(await overpass(), { status, body });
  const restaurantApi = createRestaurantApi(service.url);
  await expect(restaurantApi.getRestaurantsWithinRadius(venue, 800)).rejects.toThrow(words);
  Object.assign(service, { status: 200, body: { elements } });
  expect(await restaurantApi.getRestaurantsWithinRadius(venue, 800)).toHaveLength(2);
});

test('two instances and twenty callers at once make one request', async () => {
  const service = await overpass();
  const apis = [createRestaurantApi(service.url), createRestaurantApi(service.url)];
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, at) =>
      apis[at % 2]!.getRestaurantsWithinRadius({ ...venue }, 800),
    ),
  );
  expect(service.requests).toEqual([
    {
      agent: expect.stringMatching(/^Foyer\//),
      query: expect.stringMatching(/nwr.*around:800,50.*out center/),
    },
  ]);
  expect(new Set(answers).size).toBe(1);
  expect(answers[0]).toMatchObject([
    { id: 'node/1', name: 'Near', cuisines: ['cafe'], address: null, openingHours: null },
    {
      id: 'way/1',
      name: 'Far',
      cuisines: ['thai', 'coffee shop'],
      address: 'Lane 3',
      openingHours: 'Mo-Fr 9-17',
    },
  ]);
});

test('different questions take turns, and the cache is bounded by size and age', async () => {
  const service = await overpass();
  const cache = restaurantsWithinRadiusCache.getInstance();
  await Promise.all(
    Array.from({ length: cache.max + 1 }, (_, at) =>
      createRestaurantApi(service.url).getRestaurantsWithinRadius(venue, 100 + at),
    ),
  );
  expect([service.maxOpen, cache.size]).toEqual([1, cache.max]);
  expect(cache.getRemainingTTL([...cache.keys()][0]!)).toBeLessThan(Infinity);
  await createRestaurantApi(service.url).getRestaurantsWithinRadius(venue, 100);
  expect(service.requests).toHaveLength(cache.max + 2);
});

test.each(databases)(
  'on %s, the last good answer reaches the stations and outlives a failure',
  async (database) => {
    const service = await overpass();
    const hub = await startTestHub(database);
    const game = await hub.addStation('game');
    const own = {
      id: 'own/1',
      name: 'Canteen',
      latitude: 50.009,
      longitude: 8,
      cuisines: [],
      address: null,
      openingHours: null,
    };
    await hub.api('PUT', '/settings/dining', {
      ...defaultDining,
      venue,
      endpoint: service.url,
      ownPlaces: [own],
      pinned: ['own/1'],
    });
    await expect.poll(() => game.settings().restaurants.places).toHaveLength(2);

    // The answer is still in the cache, which a manual refresh must pass by.
    service.status = 429;
    expect((await hub.api('POST', '/restaurants/refresh')).status).toBe(502);
    expect((await hub.api('POST', '/restaurants/refresh')).status).toBe(429);
    await hub.settle();
    await hub.close();
    const { dining, restaurants } = (await game.restart()).settings();
    expect(restaurants).toMatchObject({
      fetchedAt: expect.any(String),
      attempt: { failure: expect.stringContaining('too many') },
    });
    expect(
      nearbyPlaces(dining, restaurants.places).map(({ name, minutes }) => [name, minutes]),
    ).toEqual([
      ['Canteen', 16],
      ['Near', 2],
      ['Far', 9],
    ]);
    expect(service.requests).toHaveLength(2);
  },
);
