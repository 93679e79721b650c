import type { Attendee } from '#shared/attendees/attendee';
import { alertsOf } from '#shared/attendees/ticketTypes';
import { reasonsIn, type Door, type Reason } from '#shared/checkIn/verdict';
import type { Verdicts } from '#shared/screens/checkInResult';
import type { Settings } from '#shared/settings/settings';

/** The answer to one scan, or to one check-in of one or more attendees. */
export interface Outcome extends Verdicts {
  /** Set if it may be another door than the desk is at now. */
  door?: Door;
  /** The tickets were only looked up, and nothing was recorded. */
  isLookUp?: boolean;
  /** Why nothing could be saved. */
  failure?: string;
}

/** An entry or exit that was recorded. */
export interface Passed {
  attendee: Attendee;
  factId: string;
}

export function passedIn({ results }: Outcome): Passed[] {
  return results.flatMap(({ attendee, factId }) =>
    attendee && factId ? { attendee, factId } : [],
  );
}

export function isAbout({ results }: Outcome, id: string): boolean {
  return results.some(({ attendee }) => attendee?.id === id);
}

export function onlyPersonIn({ results: [only, another] }: Outcome): Attendee | undefined {
  return (!another && only?.attendee) || undefined;
}

/** The attendees who were refused and whom staff may admit anyway, and the reasons that this overrules. */
export function overrulableIn({ results, isLookUp, door }: Outcome): {
  ids: string[];
  reasons: Reason[];
} {
  // "Admit anyway" acts at the desk's own list, which a hand-out that was recorded from it is not.
  const isOwn = !isLookUp && !door?.list.handOut;
  const stopped = results.filter(
    ({ verdict, factId }) => isOwn && !factId && reasonsIn(verdict).length > 0,
  );
  return {
    ids: stopped.flatMap(({ attendee }) => attendee?.id ?? []),
    reasons: [...new Set(stopped.flatMap(({ verdict }) => reasonsIn(verdict)))],
  };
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
