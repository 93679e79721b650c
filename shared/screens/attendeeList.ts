import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { attendeeFilters, type AttendeeFilter } from '../counts/tallies';

/** A search shows its best matches only. Past this many, typing on is quicker than scrolling. */
export const maxMatches = 200;

export const maxSelected = 500;

export const listQuerySchema = z.object({
  query: z.string().max(500),
  filter: z.enum(attendeeFilters),
  listId: z.string(),
  /** For a list that starts afresh each day. */
  day: z.iso.date().nullable().optional(),
  /** Only this ticket type. Empty is those who have none. */
  ticketType: z.string().nullable().optional(),
  offset: z.int().min(0),
  limit: z.int().min(1).max(500),
});
export type ListQuery = z.infer<typeof listQuerySchema>;

export const searchedFields = [
  'name',
  'preferredName',
  'email',
  'company',
  'buyer',
  'orderNumber',
  'ticketCode',
] as const;
export type SearchedField = (typeof searchedFields)[number];

/** From and to, as offsets in a field's text. */
export type Range = [number, number];

export interface ListRow {
  attendee: Attendee;
  /** A change to this attendee has not reached the hub yet. */
  unsent: boolean;
  matches: Partial<Record<SearchedField, Range[]>>;
}

export interface ListPage {
  total: number;
  /** More people match than `total` says. */
  cutShort: boolean;
  /** The best match is only nearly what was typed. */
  approximate: boolean;
  rows: ListRow[];
  /** With a ticket type, how many of it each filter has. */
  counts?: Record<AttendeeFilter, number>;
}

/** Why Enter does not take the best match for what was typed without asking. */
export interface Doubt {
  /** `near`: a typo away. `part`: not by name, or by a part of a code. `tie`: several fit. */
  reason: 'near' | 'part' | 'tie';
  /** Whom it would be, and then in a tie some of the others. */
  candidates: Attendee[];
}
