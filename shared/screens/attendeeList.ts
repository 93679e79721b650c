import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { valueFilterSchema, type ValueField } from '../attendees/fieldValues';
import type { OpenStay } from '../checkIn/stays';
import { idSchema } from '../protocol/fields';
import { readingsSchema } from '../scanning/scan';
import { attendeeFilters, type AttendeeFilter } from '../counts/tallies';

/** A search returns at most this many matches. Beyond that, typing more is quicker than scrolling. */
export const maxMatches = 200;

export const maxSelected = 500;

export const maxValueFilters = 3;

/** Whom the list shows when nothing is typed. */
export const listFilterSchema = z.object({
  filter: z.enum(attendeeFilters),
  listId: z.string(),
  /** The day to show, for a check-in list that resets each day. */
  day: z.iso.date().nullable().optional(),
  /** For the filter `inside`: the period that it is now, as `periodAt` gives it. */
  period: z.object({ day: z.iso.date().nullable(), isAfterClosing: z.boolean() }).optional(),
  /** Filters by ticket type. An empty string selects the attendees who have none. */
  ticketType: z.string().nullable().optional(),
  /** Someone must pass all of these. */
  having: z.array(valueFilterSchema).max(maxValueFilters).optional(),
});
export type ListFilter = z.infer<typeof listFilterSchema>;

export const listQuerySchema = listFilterSchema.extend({
  query: z.string().max(500),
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

/** Start and end offsets in a field's text. */
export type Range = [number, number];

/** All that a row shows of a person. The rest of their record grows with each check-in. */
export const listedFields = [
  'id',
  'number',
  'status',
  'ticketType',
  'alert',
  ...searchedFields,
] as const;
export type ListedAttendee = Pick<Attendee, (typeof listedFields)[number]>;

export const isWholeRecord = (attendee: ListedAttendee): attendee is Attendee =>
  'checkIns' in attendee;

/** Someone whom a query has found. */
export interface Found<Person = Attendee> {
  attendee: Person;
  /** A change to this attendee has not reached the hub yet. */
  unsent: boolean;
  matches: Partial<Record<SearchedField, Range[]>>;
  /** The value by which the search found this attendee, if nothing else matched. */
  valueMatch?: { field: ValueField; value: string; ranges: Range[] };
}

export interface ListRow extends Found<ListedAttendee> {
  openStays: OpenStay[];
  /** The query's check-in list has admitted them, on the query's day if it has one. */
  wasAdmitted: boolean;
}

export interface ListPage<Row = ListRow> {
  total: number;
  /** More people match than `total` says. */
  cutShort: boolean;
  approximate: boolean;
  rows: Row[];
  /** When the query has a ticket type or values: each filter's count among those people. */
  counts?: Record<AttendeeFilter, number>;
}

/** The search field at the moment of Enter. */
export const typedTextSchema = z.object({
  query: listQuerySchema.shape.query,
  /** The best match that the list showed for the query: null if none, absent if its rows had not come. */
  shownId: idSchema.nullish(),
  /** The keys since the last long pause, which may be a slow scan after other text. */
  readings: z.array(readingsSchema.element).max(2),
});
export type TypedText = z.infer<typeof typedTextSchema>;
