import type { Coordinates } from '#shared/dining/place';
import { pick, seededRandom } from '#shared/random/seededRandom';
import { serveOnLoopback, type LoopbackServer } from './loopbackServer';

/** In the open sea, so that the made-up restaurants are at no real address. */
export const demoVenue: Coordinates = { latitude: 45, longitude: -30 };

const restaurants = {
  'Trattoria Lanterna': 'italian;pizza',
  'The Paper Crane': 'japanese;ramen',
  'Saffron Daydream': 'indian',
  'Le Petit Nuage': 'french',
  'Taquería Colibrí': 'mexican',
  'Green Teapot': 'vegetarian;coffee_shop',
  'Cedar & Sumac': 'lebanese',
  'Phở Moonrise': 'vietnamese',
  'Forno Finto': 'italian;pizza',
  'The Wobbly Bridge': 'pub;burger',
  'Lemongrass Comet': 'thai',
  'Dumpling Orchard': 'chinese',
  'Kaffeehaus Nirgendwo': 'coffee_shop',
  'Sushi Sundial': 'japanese;sushi',
  'Masala Meridian': 'indian;vegetarian',
  'Burger Fable': 'burger',
};
const streets = ['Lantern Lane', 'Example Street', 'Make-Believe Quay', 'Fiction Square'];
const hours = [
  'Mo-Su 11:30-22:00',
  'Tu-Sa 12:00-14:30,18:00-23:00',
  'Mo-Fr 08:00-18:00',
  undefined,
];

/** Answers as Overpass does, with made-up places around the point in the query. */
export function startSimulatedMap(): Promise<LoopbackServer> {
  return serveOnLoopback((_request, body, response) => {
    const query = new URLSearchParams(body.toString()).get('data') ?? '';
    const [, , latitude = 0, longitude = 0] =
      /around:(\d+),([-\d.]+),([-\d.]+)/.exec(query)?.map(Number) ?? [];
    const random = seededRandom(7);
    const elements = Object.entries(restaurants).map(([name, cuisine], index) => {
      const [angle, degrees] = [random() * 2 * Math.PI, 0.0009 + index * 0.0006];
      const point = {
        lat: latitude + degrees * Math.sin(angle),
        lon: longitude + degrees * Math.cos(angle),
      };
      const address = {
        'addr:street': pick(streets, random),
        'addr:housenumber': String(1 + index * 3),
      };
      const tags = {
        amenity: 'restaurant',
        name,
        cuisine,
        opening_hours: pick(hours, random),
        ...address,
      };
      return index % 3 === 0
        ? { type: 'way', id: index, center: point, tags }
        : { type: 'node', id: index, ...point, tags };
    });
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify({ elements }));
  });
}
