import { z } from 'zod';
import type { Message } from '../messages/message';
import { fault } from '../protocol/fault';
import { optionalTextSchema, requiredTextSchema } from '../protocol/fields';

const coordinatesSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});
export type Coordinates = z.infer<typeof coordinatesSchema>;

const placeSchema = coordinatesSchema.extend({
  id: requiredTextSchema(64),
  name: requiredTextSchema(),
  cuisines: z.array(requiredTextSchema(60)).max(10),
  address: optionalTextSchema,
  /** Shown as written, and never parsed. */
  openingHours: optionalTextSchema,
});
export type Place = z.infer<typeof placeSchema>;

export const diningSchema = z.object({
  /** The hub looks for restaurants only once this is set. */
  venue: coordinatesSchema.nullable(),
  endpoint: z.url({ protocol: /^https?$/, error: fault('problem.input.notWebAddress') }).max(500),
  ownPlaces: z.array(placeSchema).max(100),
  pinned: z.array(requiredTextSchema(64)).max(100),
});
export type Dining = z.infer<typeof diningSchema>;

export const defaultDining: Dining = {
  venue: null,
  endpoint: 'https://overpass-api.de/api/interpreter',
  ownPlaces: [],
  pinned: [],
};

/** The restaurants from the last successful lookup, and the outcome of the latest attempt. */
export interface FoundPlaces {
  places: Place[];
  fetchedAt: string | null;
  /** `question` identifies the venue and the endpoint that were queried. */
  attempt: {
    question: string;
    at: string;
    succeeded: boolean;
    failure: string | null;
    failureMessage?: Message;
  } | null;
}

export const noFoundPlaces: FoundPlaces = { places: [], fetchedAt: null, attempt: null };
