import type { Attendee } from '../attendees/attendee';
import type { CheckInFact } from './checkInFact';
import { mainEntrance } from './checkInList';
import { isHandOut, type DoorRules } from './doorRules';
import { ongoingStays, staysOf } from './stays';

/**
 * The entry to the place where someone was last seen, if they are inside this list now. The main entrance
 * stands for the whole venue, so it includes someone who was only ever scanned into a room.
 */
export function lastSeenInside(
  { checkIns, deleted }: Attendee,
  listId: string,
  rules: DoorRules,
  now: string,
): CheckInFact | undefined {
  if (deleted || checkIns.length === 0) return undefined;
  return ongoingStays(staysOf(checkIns, rules), rules, now).findLast(
    (stay) => !isHandOut(stay.listId, rules) && [stay.listId, mainEntrance.id].includes(listId),
  )?.entry;
}
