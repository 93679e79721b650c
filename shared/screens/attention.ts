import type { Attendee, AttendeeEdit } from '../attendees/attendee';
import type { Conflict } from '../checkIn/conflicts';
import type { Message } from '../messages/message';
import type { SourceListing } from '../sources/source';
import type { Offer } from '../protocol/offer';
import type { OperationType } from '../protocol/operations';
import type { Problem } from '../protocol/problem';
import type { RideRequest } from '../rides/ride';
import type { RideEntry } from './rides';

/** The changes to one record that the hub would not take. They are resent or discarded together. */
export interface Refusal {
  subjectId: string;
  name: string | null;
  types: OperationType[];
  problem: Problem;
  /** The fields of a refused registration or edit, which the user can correct. */
  details: AttendeeEdit | null;
  /** A refused ride, which the user can book again. */
  ride: RideRequest | null;
  /** The kiosk or game station where it happened. Null for this station. */
  from: { stationName: string; at: string } | null;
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
  /** Changes that stations gave back after a restore and that need an organiser's approval. */
  offers: Offer[];
  /** How many records from the hub this station could not read. */
  unreadable: number;
  refusals: Refusal[];
  rides: RideEntry[];
  conflicts: ConflictEntry[];
}
