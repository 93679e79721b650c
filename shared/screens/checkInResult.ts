import type { Attendee } from '../attendees/attendee';
import type { Verdict } from '../checkIn/verdict';

export interface CheckInResult {
  attendee: Attendee | null;
  verdict: Verdict;
  /** The id of the recorded fact, or null if nothing was recorded. */
  factId: string | null;
}
