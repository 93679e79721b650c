import { randomUUID } from 'node:crypto';
import { playScripted } from '#shared/game/scriptedPlayers';
import { pick } from '#shared/random/seededRandom';
import { freshWord, type Action } from './action';

const game = playScripted({ kind: 'classic', seed: 1, day: '2026-05-04' }, 100)!;

/** One player scans a badge, which the hub turns into a name, and the other types initials. */
export const playGame: Action = ({ station, random, badges }) => {
  const subject = randomUUID();
  const attendeeId = pick(badges, random);
  const initials = freshWord(random).slice(0, 3).toUpperCase();
  const players = [{ readings: [attendeeId], label: null }, { initials }];
  return {
    claims: [
      { subject, topic: 'score', value: game.time, context: { attendeeId, initials } },
      { subject, topic: 'named', value: true, by: 'hub' },
    ],
    perform: () =>
      station.pending.submit({
        type: 'score.submit',
        subjectId: subject,
        payload: { ...game, players },
      }),
  };
};
