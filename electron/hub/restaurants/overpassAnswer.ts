import { z } from 'zod';
import type { Place } from '#shared/dining/place';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';

const point = { lat: z.number().optional(), lon: z.number().optional() };

const elementSchema = z.object({
  type: z.string(),
  id: z.number(),
  ...point,
  /** A way or a relation has this in place of its own coordinates. */
  center: z.object(point).optional(),
  tags: z.record(z.string(), z.string()).default({}),
});

const answerSchema = z.object({ elements: z.array(z.unknown()), remark: z.string().optional() });

const cuisineOfAmenity: Record<string, string> = {
  cafe: 'cafe',
  fast_food: 'fast food',
  pub: 'pub',
  food_court: 'food court',
};
export const amenities = ['restaurant', ...Object.keys(cuisineOfAmenity)];

/** Anyone can edit the map, so a tag can hold anything. */
const tidy = (text: string | undefined, length = 200): string | null =>
  text
    ?.slice(0, length)
    .replace(/[\p{Cc}\p{Surrogate}]/gu, ' ')
    .trim() || null;

function placeOf(unchecked: unknown): Place[] {
  const element = elementSchema.safeParse(unchecked).data;
  if (!element) return [];
  const { type, id, tags } = element;
  const { lat: latitude, lon: longitude } = element.center ?? element;
  const name = tidy(tags.name ?? tags.brand);
  if (!name || latitude === undefined || longitude === undefined) return [];

  const cuisines = (tags.cuisine ?? cuisineOfAmenity[tags.amenity ?? ''] ?? '')
    .toLowerCase()
    .replaceAll('_', ' ')
    .split(/[;,]/);
  const street =
    tags['addr:street'] &&
    [tags['addr:street'], tags['addr:housenumber']].filter(Boolean).join(' ');
  return [
    {
      id: `${type}/${id}`,
      name,
      latitude,
      longitude,
      cuisines: [...new Set(cuisines.flatMap((cuisine) => tidy(cuisine, 40) ?? []))].slice(0, 5),
      address: tidy(street ?? tags['addr:full']),
      openingHours: tidy(tags.opening_hours, 255),
    },
  ];
}

/** The places in an Overpass answer that have a name and a position. */
export function placesIn(json: unknown): Place[] {
  const answer = answerSchema.safeParse(json).data;
  if (!answer) throw new FoyerError('upstream', message('problem.restaurants.notOverpass'));
  // A query that ran out of time or memory still has status 200, with some results or none.
  if (answer.remark && /error/i.test(answer.remark)) {
    throw new FoyerError(
      'upstream',
      message('problem.restaurants.unfinished', { reason: tidy(answer.remark) ?? '' }),
    );
  }
  return answer.elements.flatMap(placeOf);
}
