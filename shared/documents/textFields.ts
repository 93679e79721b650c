import type { Attendee } from '../attendees/attendee';
import { cellOf } from '../attendees/correctedColumns';
import { textOfField } from '../attendees/shownFields';
import { mainEntrance, type CheckInList } from '../checkIn/checkInList';
import type { Totals } from '../counts/totals';
import { daysOfEvent } from '../settings/eventDetails';
import type { Settings } from '../settings/settings';
import { daysBetween } from '../time/eventTime';

// An organiser's text, on a certificate or in a mail, has fields in braces: "Dear {name}". Any other name in
// braces is the header of an imported column.

export const textFields = [
  ...(['name', 'company', 'ticketType', 'ticketCode', 'groups'] as const),
  ...(['event', 'venue', 'dates'] as const),
  ...(['days', 'talks', 'rooms', 'hours', 'credits'] as const),
];
export type TextField = (typeof textFields)[number];

const fieldPattern = /\{([^{}\n]+)\}/g;

export const fieldsIn = (text: string): string[] =>
  [...text.matchAll(fieldPattern)].map(([, field = '']) => field);

const isTextField = (field: string): field is TextField =>
  textFields.some((each) => each === field);

/** The first field in a text that is neither Foyer's nor one of these columns. */
export const unknownFieldIn = (text: string, columns: string[]): string | undefined =>
  fieldsIn(text).find((field) => !isTextField(field) && !columns.includes(field));

/** One person's value for a field. It is empty if they have none. */
export type ValueOf = (field: string) => string;

/** Fills the text in one pass, so that braces in a value stay as they are. */
export const fillFields = (text: string, valueOf: ValueOf): string =>
  text.replace(fieldPattern, (_, field: string) => valueOf(field));

/** Days in a row are given as a range. */
export function formatDays(days: string[], locale: string): string {
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return '';
  return daysBetween(first, last) === days.length - 1
    ? format.formatRange(new Date(first), new Date(last))
    : new Intl.ListFormat(locale).format(days.map((day) => format.format(new Date(day))));
}

export function fieldValuesOf(
  attendee: Attendee,
  { days, minutes, minutesByList, credits }: Totals,
  { event, lists, talks, groups }: Settings,
  locale: string,
): ValueOf {
  const rooms = [...minutesByList.keys()].flatMap((id) =>
    id === mainEntrance.id ? [] : (lists.find((list) => list.id === id) ?? []),
  );
  const talkAt = ({ id }: CheckInList): string | null | undefined =>
    talks.find(({ listId }) => listId === id)?.title;
  // A title may have commas of its own.
  const titlesOf = (some: CheckInList[]): string =>
    some.map((list) => talkAt(list) ?? list.name).join(' · ');
  const shown = (field: Parameters<typeof textOfField>[1]) => (): string =>
    textOfField(attendee, field, groups);

  const values: Record<TextField, () => string> = {
    name: () => attendee.name ?? '',
    company: shown('company'),
    ticketType: shown('ticketType'),
    ticketCode: shown('ticketCode'),
    groups: shown('groups'),
    event: () => event.name,
    venue: () => event.venue ?? '',
    dates: () => formatDays(daysOfEvent(event), locale),
    days: () => formatDays(days, locale),
    talks: () => titlesOf(rooms.filter((list) => talkAt(list) ?? list.credits)),
    rooms: () => titlesOf(rooms),
    // Rounded down to a quarter, so that no text claims time that was not spent.
    hours: () => (Math.floor(minutes / 15) / 4).toLocaleString(locale),
    credits: () => credits.toLocaleString(locale),
  };
  return (field) => (isTextField(field) ? values[field]() : (cellOf(attendee.extras, field) ?? ''));
}
