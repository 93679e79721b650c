import { isDeepStrictEqual } from 'node:util';
import { detailFields, isNamePart, type Attendee } from '#shared/attendees/attendee';

const differs = (before: Attendee, after: Attendee, key: keyof Attendee): boolean =>
  before[key] !== after[key] && !isDeepStrictEqual(before[key], after[key]);

/** What an import changes in an attendee: the fields that its report names, and whether there is more to save. */
export function changedFieldsOf(
  before: Attendee,
  after: Attendee,
): { told: string[]; isAnyUntold: boolean } {
  const isChanged = (key: keyof Attendee): boolean => differs(before, after, key);
  const told: string[] = detailFields.filter((field) => !isNamePart(field) && isChanged(field));
  // A walk-in who turns up in a list is the same to everyone as before.
  if (isChanged('groupIds') && before.source === 'import') told.push('groups');
  if (isChanged('otherCodes') && !told.includes('ticketCode')) told.push('ticketCode');
  if (before.checkIns !== after.checkIns) told.push('checkedIn');
  const untold = ['firstName', 'lastName', 'groupIds', 'shopTicket', 'importedAs'] as const;
  return { told, isAnyUntold: untold.some(isChanged) };
}
