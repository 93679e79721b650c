import { mainEntrance } from '#shared/checkIn/checkInList';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { day, instantOf } from '#shared/time/clock';
import { shirtSizes, workshops } from './crowd';

/** The entrance starts afresh each day. There are booked workshops, a shirt in sizes and a daily lunch. */
export const conferenceLists = [
  { ...mainEntrance, eachDay: true },
  ...workshops.map((name) => ({
    ...mainEntrance,
    id: name.toLowerCase(),
    name,
    exclusive: true,
    requires: { field: { column: 'Workshop' }, anyOf: [name] },
  })),
  {
    ...mainEntrance,
    id: 'shirt',
    name: 'Shirt',
    handOut: {
      by: { column: 'Shirt size' },
      stock: Object.fromEntries(shirtSizes.map((size) => [size, 30_000])),
    },
  },
  { ...mainEntrance, id: 'lunch', name: 'Lunch', eachDay: true, handOut: {} },
];

/** Sets up an event that is under way. Its day tickets are valid on all but its last day, so every scan admits. */
export async function setUpConference(http: HubHttp) {
  const days = [-3, -2, -1, 0, 1, 2].map((offset) =>
    instantOf(Date.now() + offset * day).slice(0, 10),
  );
  const sections = {
    event: {
      name: 'Made-up Conference',
      firstDay: days[0],
      lastDay: days.at(-1),
      timeZone: 'UTC',
      venue: null,
    },
    ticketTypes: [{ name: 'Day ticket', days: days.slice(0, -1) }],
    lists: conferenceLists,
  };
  for (const [section, body] of Object.entries(sections))
    await http({ method: 'PUT', path: `/settings/${section}`, body, timeoutMs: 120_000 });
}
