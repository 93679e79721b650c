import { createAttendeeWebApi } from '#electron/station/attendees/attendeeWebApi';

export const wholeList = {
  query: '',
  filter: 'all',
  listId: 'main',
  offset: 0,
  limit: Infinity,
} as const;

/** The attendees of a hub that runs in another process, oldest first. */
export async function everyoneAt({ http }) {
  const { rows } = await createAttendeeWebApi(http).getAll(wholeList);
  return rows.map(({ attendee }) => attendee).sort((a, b) => a.number! - b.number!);
}
