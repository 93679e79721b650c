import { randomUUID } from 'node:crypto';
import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { doorDayOf } from '#shared/checkIn/doorRules';
import type { Summary } from '#shared/counts/summary';
import { playScripted } from '#shared/game/scriptedPlayers';
import type { ImportChoices } from '#shared/imports/importOptions';
import { languages } from '#shared/messages/languages';
import type { Settings } from '#shared/settings/settings';
import { instantOf, minute } from '#shared/time/clock';
import { dayOf, daysLater, systemTimeZone } from '#shared/time/eventTime';
import { ask, type HubClient } from './demoHub';
import { demoLists, lastDayPass, workshops } from './demoList';

const sizes = { tickets: 1_170, crew: 30 };

/** Settings for a three-day event that is on its second day at `now`. */
function settingsAt(now: number): Partial<Settings> {
  const timeZone = systemTimeZone();
  const today = doorDayOf(instantOf(now), { timeZone });
  return {
    event: {
      name: 'Paper Lantern Conf',
      firstDay: daysLater(today, -1),
      lastDay: daysLater(today, 1),
      timeZone,
      venue: 'The Imaginary Exchange',
    },
    languages: { event: 'en', sortBy: 'first', offered: languages },
    lists: [
      { ...mainEntrance, eachDay: true },
      {
        ...mainEntrance,
        id: 'workshop',
        name: 'Lantern workshop',
        ticketTypes: ['Workshop pass', 'Speaker'],
        capacity: 40,
        exclusive: true,
      },
      {
        ...mainEntrance,
        id: 'dinner',
        name: 'Speakers’ dinner',
        ticketTypes: ['Speaker', 'Sponsor'],
        capacity: 120,
        exclusive: true,
      },
      ...workshops.map((name, at) => ({
        ...mainEntrance,
        ...{ id: `booked-${at + 1}`, name, capacity: 45, exclusive: true },
        requires: { field: { column: 'Workshops' }, anyOf: [name] },
      })),
      {
        ...mainEntrance,
        id: 'shirt',
        name: 'T-shirt',
        handOut: {
          by: { column: 'T-shirt size' },
          stock: { S: 200, M: 420, L: 400, XL: 200, XXL: 4 },
        },
      },
      { ...mainEntrance, id: 'lunch', name: 'Lunch voucher', eachDay: true, handOut: {} },
    ],
    selfService: { walkIns: true },
    payments: {
      atDesk: true,
      currency: 'EUR',
      prices: [
        { ticketType: 'General', amount: 120 },
        { ticketType: 'Workshop pass', amount: 180 },
      ],
    },
    wristbands: { inUse: true, prefix: 'WB-' },

    verdict: { fields: [{ column: 'T-shirt size' }, { column: 'Dietary needs' }, 'addOns'] },
    ticketTypes: [
      { name: 'Speaker', colour: '#b91c1c', alert: 'Speaker: call the green room' },
      { name: 'Sponsor', colour: '#f59e0b', alert: null },
      { name: 'Workshop pass', colour: '#0f766e', alert: null },
      { name: lastDayPass, colour: null, alert: null, days: [daysLater(today, 1)] },
    ],
    badge: {
      ...defaultBadgeDesign,
      lines: [{ column: 'Job title' }, 'company'],
      largeFirstName: true,
      typeColour: true,
    },
    registration: {
      questions: [
        { label: 'T-shirt size', kind: 'choice', choices: ['S', 'M', 'L', 'XL'], required: false },
        { label: 'Dietary needs', kind: 'text', choices: [], required: false },
      ],
      consent: null,
    },
  };
}

/** Fills the leaderboard with games that slow scripted players have really played. */
async function playFirstGames({ http }: HubClient, now: number): Promise<void> {
  const at = instantOf(now);
  const operations = ['BOT', 'CPU', 'SIM', 'RAM', 'ZIP'].flatMap((initials, seed) => {
    const board = { kind: 'classic', seed, day: dayOf(at, systemTimeZone()) } as const;
    const game = playScripted(board, 431 + 137 * seed);
    const payload = { ...game, players: [{ initials }, { initials: 'BIT' }] };
    return game
      ? { type: 'score.submit', id: randomUUID(), subjectId: randomUUID(), at, payload }
      : [];
  });
  await http({ method: 'POST', path: '/operations', body: { operations } });
}

export async function saveSettings(
  { http }: HubClient,
  settings: Partial<Settings>,
): Promise<void> {
  for (const [section, body] of Object.entries(settings))
    await http({ method: 'PUT', path: `/settings/${section}`, body });
}

async function importList(
  { http }: HubClient,
  list: string,
  choices: Partial<ImportChoices>,
): Promise<void> {
  const [body, query] = [new TextEncoder().encode(list), { choices: JSON.stringify(choices) }];
  await http({ method: 'POST', path: '/imports', query, body, timeoutMs: minute });
}

/** Sets up the made-up conference through the hub's API, unless it has attendees already. */
export async function ensureDemoEvent(organiser: HubClient, now: number): Promise<void> {
  const { tallies } = await ask<Summary>(organiser, { method: 'GET', path: '/summary' });
  if (tallies.all) return;
  await saveSettings(organiser, settingsAt(now));
  const { tickets, crew } = demoLists(sizes, now);
  await importList(organiser, tickets, {});
  await importList(organiser, crew, { group: 'Crew', ticketType: 'Crew' });
  await playFirstGames(organiser, now);
}
