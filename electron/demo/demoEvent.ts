import { randomUUID } from 'node:crypto';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { Summary } from '#shared/counts/summary';
import { playScripted } from '#shared/game/scriptedPlayers';
import type { Settings } from '#shared/settings/settings';
import { day, instantOf, minute } from '#shared/time/clock';
import { dayOf, systemTimeZone } from '#shared/time/eventTime';
import { ask, type HubClient } from './demoHub';
import { demoList } from './demoList';

const size = 1_200;

function settingsAt(now: number): Partial<Settings> {
  const timeZone = systemTimeZone();
  return {
    event: {
      name: 'Paper Lantern Conf',
      firstDay: dayOf(instantOf(now), timeZone),
      lastDay: dayOf(instantOf(now + day), timeZone),
      timeZone,
      venue: 'The Imaginary Exchange',
    },
    lists: [
      mainEntrance,
      {
        ...mainEntrance,
        id: 'workshop',
        name: 'Lantern workshop',
        ticketTypes: ['Workshop pass', 'Speaker'],
        capacity: 40,
      },
      {
        ...mainEntrance,
        id: 'dinner',
        name: 'Speakers’ dinner',
        ticketTypes: ['Speaker', 'Sponsor'],
        capacity: 120,
      },
    ],
    selfService: { walkIns: true },
  };
}

/** So that the leaderboard has times to beat. They are really played, by slow scripted players. */
async function playFirstGames({ http }: HubClient, now: number): Promise<void> {
  const at = instantOf(now);
  const operations = ['BOT', 'CPU', 'SIM', 'RAM', 'ZIP'].flatMap((initials, seed) => {
    const game = playScripted(
      { kind: 'classic', seed, day: dayOf(at, systemTimeZone()) },
      431 + 137 * seed,
    );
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

/** Sets up the made-up conference through the hub's API, unless an earlier start has. */
export async function ensureDemoEvent(organiser: HubClient, now: number): Promise<void> {
  const { tallies } = await ask<Summary>(organiser, { method: 'GET', path: '/summary' });
  if (tallies.all) return;
  await saveSettings(organiser, settingsAt(now));
  const body = new TextEncoder().encode(demoList(size, now));
  await organiser.http({ method: 'POST', path: '/imports', body, timeoutMs: minute });
  await playFirstGames(organiser, now);
}
