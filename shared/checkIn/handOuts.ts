import type { Attendee } from '../attendees/attendee';
import { valueKey, valuesOf } from '../attendees/fieldValues';
import type { CheckInList } from './checkInList';
import type { DoorRules, ListRules } from './doorRules';

/** Which of the kinds in stock someone gets, such as "L". An empty text stands for any other. */
export function kindFor(attendee: Attendee, { handOut }: ListRules, rules: DoorRules): string {
  if (!handOut?.by || handOut.kinds.length === 0) return '';
  const keys = valuesOf(attendee, handOut.by, rules.groups).map(valueKey);
  return handOut.kinds.find((kind) => keys.includes(valueKey(kind))) ?? '';
}

/** What a hand-out goes by for this person, as the list has it. */
export const valuesForHandOut = (
  attendee: Attendee,
  { handOut }: CheckInList,
  rules: DoorRules,
): string[] => (handOut?.by ? valuesOf(attendee, handOut.by, rules.groups) : []);
