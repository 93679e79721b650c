import type { Attendee, AttendeePatch } from '../attendees/attendee';
import type { Conflict } from '../checkIn/conflicts';
import type { Message } from '../messages/message';
import type { SourceListing } from '../sources/source';
import type { Offer } from '../protocol/offer';
import type { OperationType } from '../protocol/operations';
import type { Problem } from '../protocol/problem';

/** The changes to one record that the hub would not take. They are resent or discarded together. */
export interface Refusal {
  subjectId: string;
  /** Whom or what it is about. */
  name: string | null;
  types: OperationType[];
  problem: Problem;
  /** For a refused registration or edit, what can be fixed. */
  details: AttendeePatch | null;
}

export interface ConflictEntry {
  attendee: Attendee;
  conflict: Conflict;
  /** For a duplicate, the earlier entry. */
  other: Attendee | null;
}

/** A source that waits for the organiser, or whose shop has refused check-ins. */
export interface SourceEntry {
  source: SourceListing;
  refusals: { name: string | null; reason: Message }[];
}

export interface Attention {
  sources: SourceEntry[];
  /** For an organiser: what stations have given back, and had no right to set. */
  offers: Offer[];
  /** How many records from the hub this station has had to set aside. */
  unreadable: number;
  refusals: Refusal[];
  conflicts: ConflictEntry[];
}
