import type { Attendee } from '#shared/attendees/attendee';
import { alertsOf } from '#shared/attendees/ticketTypes';
import { canOverrule, type Door } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Settings } from '#shared/settings/settings';

/** The answer to one scan, or to one check-in of one or more attendees. */
export interface Outcome {
  results: CheckInResult[];
  /** Others on the same order, who can be checked in next. */
  companions: Attendee[];
  /** The tickets were only looked up, and nothing was recorded. */
  isLookUp?: boolean;
  /** Why nothing could be saved. */
  failure?: string;
}

/** The ids of the attendees who were refused, and whom staff may admit anyway. */
export function overrulableIds({ results, isLookUp }: Outcome): string[] {
  if (isLookUp) return [];
  return results.flatMap(({ attendee, verdict, factId }) =>
    attendee && !factId && canOverrule(verdict) ? attendee.id : [],
  );
}

/** The attendees' alerts. An exit shows none. */
export function alertsIn(
  { results, isLookUp }: Outcome,
  { direction }: Door,
  { ticketTypes }: Pick<Settings, 'ticketTypes'>,
): { attendee: Attendee; text: string }[] {
  if (direction === 'out' && !isLookUp) return [];
  return results.flatMap(({ attendee }) =>
    attendee ? alertsOf(attendee, ticketTypes).map((text) => ({ attendee, text })) : [],
  );
}
