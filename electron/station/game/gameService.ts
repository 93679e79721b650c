import { randomInt, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { displayName } from '#shared/attendees/attendee';
import { shortPreferredName } from '#shared/attendees/shortName';
import {
  dailySeed,
  type BoardChoice,
  type BoardKind,
  type GameRecord,
} from '#shared/game/gameRecord';
import {
  leaderboardKey,
  leaderboardsOf,
  standingOn,
  type Score,
  type Standing,
} from '#shared/game/score';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { dayOf } from '#shared/time/eventTime';
import { readAnswer } from '#electron/network/hubClient';
import type { Station } from '../station';

export function chooseBoard(station: Station, kind: BoardKind): BoardChoice {
  const day = dayOf(station.now(), station.settings().event.timeZone);
  if (kind === 'classic') return { kind, day, seed: randomInt(2 ** 32) };
  const position = station.store.state.get('position');
  if (!position) throw new FoyerError('unreachable', message('problem.game.noBoardYet'));
  return { kind, day, seed: dailySeed(position.eventId, day) };
}

/** Looks up a scanned badge in the replica. A game station has no attendees, so it asks the hub. */
export async function identifyPlayer(
  station: Station,
  readings: string[],
): Promise<{ name: string } | 'unknown' | 'later'> {
  if (station.store.identity().role !== 'game') {
    const holder = station.scanner.holderOf(readings)?.attendee;
    return holder && displayName(holder) ? { name: shortPreferredName(holder) } : 'unknown';
  }
  try {
    const answer = await station.http({
      method: 'POST',
      path: '/players',
      body: { readings },
      timeoutMs: 2 * second,
    });
    const { name } = readAnswer(z.object({ name: z.string().nullable() }), answer);
    return name ? { name } : 'unknown';
  } catch {
    return 'later';
  }
}

export function submitGame({ pending, store }: Station, game: GameRecord): Standing {
  const id = randomUUID();
  pending.submit({ type: 'score.submit', subjectId: id, payload: game });
  const board = leaderboardsOf(store.replica.all('score'))[leaderboardKey(game.board)] ?? [];
  return standingOn(board, id);
}

/** Today's fastest game on this kind of board, of those that can be replayed. */
export function bestGameToday(station: Station, kind: BoardKind): Score | null {
  const day = dayOf(station.now(), station.settings().event.timeZone);
  const scores = station.store.replica.allWith('score', 'day', day).filter(({ replay }) => replay);
  return leaderboardsOf(scores, 1)[leaderboardKey({ kind, day })]?.[0] ?? null;
}
