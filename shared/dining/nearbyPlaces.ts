import type { Coordinates, Dining, Place } from './place';

const earthRadius = 6_371_000;

// Streets are about a quarter longer than the straight line, and people walk 80 metres a minute.
export const metresPerMinute = 80 / 1.25;

export const walkingLimits = [5, 10, 20] as const;
export const searchRadius = Math.max(...walkingLimits) * metresPerMinute;

export interface NearbyPlace extends Place {
  metres: number;
  minutes: number;
  pinned: boolean;
}

/** The great-circle distance, by the haversine formula. */
export function metresBetween(a: Coordinates, b: Coordinates): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const across =
    Math.cos(radians(a.latitude)) *
    Math.cos(radians(b.latitude)) *
    haversine(b.longitude - a.longitude);
  return 2 * earthRadius * Math.asin(Math.sqrt(haversine(b.latitude - a.latitude) + across));
}

/** A place's offset from the venue in metres, on a flat projection. */
export function offsetOf(place: Coordinates, venue: Coordinates): { east: number; north: number } {
  const metresPerDegree = (earthRadius * Math.PI) / 180;
  const degreesEast = ((place.longitude - venue.longitude + 540) % 360) - 180;
  return {
    east: degreesEast * metresPerDegree * Math.cos((venue.latitude * Math.PI) / 180),
    north: (place.latitude - venue.latitude) * metresPerDegree,
  };
}

/** Pinned places first, and then the rest, each sorted by distance. */
export function nearbyPlaces({ venue, ownPlaces, pinned }: Dining, found: Place[]): NearbyPlace[] {
  if (!venue) return [];
  return [...ownPlaces, ...found]
    .map((place) => {
      const metres = metresBetween(venue, place);
      return {
        ...place,
        metres,
        minutes: Math.max(1, Math.round(metres / metresPerMinute)),
        pinned: pinned.includes(place.id),
      };
    })
    .sort((a, b) => Number(b.pinned) - Number(a.pinned) || a.metres - b.metres);
}

/** A geo URI (RFC 5870), which a phone hands to its own map. */
export function mapLinkOf({ latitude, longitude, name }: Place): string {
  const point = `${latitude.toFixed(6)},${longitude.toFixed(6)}`;
  return `geo:${point}?q=${point}(${encodeURIComponent([...name].slice(0, 60).join('').replace(/[()]/g, ''))})`;
}

/** Reads "52.52, 13.405", as map sites copy it. */
export function parseCoordinates(text: string): Coordinates | null {
  const [, latitude, longitude] =
    /^\s*(-?\d+(?:\.\d+)?)(?:\s*[,;]\s*|\s+)(-?\d+(?:\.\d+)?)\s*$/.exec(text)?.map(Number) ?? [];
  if (latitude === undefined || longitude === undefined) return null;
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : null;
}
