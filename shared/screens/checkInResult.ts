import type { Attendee } from '../attendees/attendee';
import type { Verdict } from '../checkIn/verdict';

export interface CheckInResult {
  /** Null for a code that nobody has. */
  attendee: Attendee | null;
  verdict: Verdict;
  /** The fact that was recorded, or null where the door stayed shut. */
  factId: string | null;
}
