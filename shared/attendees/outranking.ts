import { noStamp, type Stamp } from '../merge/stamp';
import type { Attendee, AttendeeDetails } from './attendee';

// A desk's correction beats any import, but for two: a later transfer of the ticket, after which the
// correction is about someone else, and a later cancellation.

/** The fields that describe a ticket's holder, and so change with a transfer. */
export const holderFields = [
  'name',
  'firstName',
  'lastName',
  'preferredName',
  'nameReading',
  'email',
  'company',
  'extras',
] as const satisfies (keyof AttendeeDetails)[];

const isHolderField = (field: string): boolean =>
  (holderFields as readonly string[]).includes(field);

/** Corrections of the field count only if they are stamped above this. */
export function outrankedUpTo({ stamps }: Pick<Attendee, 'stamps'>, field: string): Stamp {
  if (field === 'status') return stamps.cancelled ?? noStamp;
  return (isHolderField(field) && stamps.transferred) || noStamp;
}
