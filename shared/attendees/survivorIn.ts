import type { Attendee } from './attendee';

/** The attendee with this id, or the one that they were merged into. */
export function survivorIn(
  find: (id: string) => Attendee | undefined,
  id: string,
): Attendee | undefined {
  // Two desks that merged a pair in opposite directions make a ring, until the hub has answered.
  const seen = new Set<string>();
  let attendee = find(id);
  while (attendee?.mergedInto && !seen.has(attendee.id)) {
    seen.add(attendee.id);
    attendee = find(attendee.mergedInto);
  }
  return attendee;
}
