import { plainRules } from '#shared/checkIn/doorRules';
import { openStaysOf, staysOf, staysWithin } from '#shared/checkIn/stays';
import { listedFields, type Found } from '#shared/screens/attendeeList';

/** A row of the desk's list, worked out from the whole record. */
export const listedRowOf = ({ attendee, ...found }: Found, scope, rules = plainRules) => ({
  ...found,
  attendee: Object.fromEntries(listedFields.map((field) => [field, attendee[field]])),
  openStays: openStaysOf(attendee.checkIns, rules),
  wasAdmitted: staysWithin(staysOf(attendee.checkIns, rules), scope).length > 0,
});
