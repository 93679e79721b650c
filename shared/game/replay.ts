import { z } from 'zod';
import { directions } from './board';
import { maxPresses, type GameRecord, type Press } from './gameRecord';

/**
 * What it takes to show a game again. Every station holds every score, so the presses are packed: each is a
 * number in base 36, of the time since the last one and the key, and they are joined by dots.
 */
export const replaySchema = z.object({
  seed: z.uint32(),
  keys: z
    .string()
    .max(8 * maxPresses)
    .regex(/^[-.\da-z]*$/),
});
export type Replay = z.infer<typeof replaySchema>;

export function replayOf({ board, presses }: Pick<GameRecord, 'board' | 'presses'>): Replay {
  const keys = presses.map(([time, player, direction], at) => {
    const pause = time - (presses[at - 1]?.[0] ?? 0);
    return ((pause << 3) | (player << 2) | directions.indexOf(direction)).toString(36);
  });
  return { seed: board.seed, keys: keys.join('.') };
}

export function pressesOf({ keys }: Replay): Press[] {
  let time = 0;
  return keys
    .split('.')
    .filter(Boolean)
    .map((packed) => {
      const key = parseInt(packed, 36);
      time += key >> 3;
      return [time, key & 4 ? 1 : 0, directions[key & 3] ?? 'left'];
    });
}
