import type { Attendee } from '../attendees/attendee';
import type { Verdict } from '../checkIn/verdict';

export interface CheckInResult {
  attendee: Attendee | null;
  verdict: Verdict;
  /** The id of the recorded fact, or null if nothing was recorded. */
  factId: string | null;
}

/** A door's verdicts on one ticket or several. */
export interface Verdicts {
  results: CheckInResult[];
  /** Others on the same order, who can be checked in next. */
  companions: Attendee[];
  /** The reading of a scan in which the ticket's code stood. */
  reading?: string;
  /** The same ticket was scanned a moment ago, and these are that scan's verdicts. */
  isRepeat?: true;
}

export const maxCandidates = 20;

/** Why the registrar must say whom a typed text or a scan means. */
export interface Doubt {
  /**
   * `near`: the text is close to a name. `part`: it matches another field or part of a code. `tie`: it fits
   * several people. `hidden`: the list did not show the person. `codes`: a scan holds several people's codes.
   */
  reason: 'near' | 'part' | 'tie' | 'hidden' | 'codes';
  /** The likeliest first. */
  candidates: Attendee[];
  /** More people fit than `maxCandidates`. */
  hasMore?: boolean;
}

/** With a doubt, nothing was recorded. */
export type DoorAnswer = Verdicts | { doubt: Doubt };

export interface FactOfAttendee {
  attendeeId: string;
  factId: string;
}
