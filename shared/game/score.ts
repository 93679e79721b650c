import { z } from 'zod';
import { idSchema, instantSchema } from '../protocol/fields';
import { operationOf } from '../protocol/operationEnvelope';
import { boardKinds, gameRecordSchema, type BoardChoice, type Entrant } from './gameRecord';

export const scoreSchema = z.object({
  id: idSchema,
  kind: z.enum(boardKinds),
  day: z.iso.date(),
  time: z.int(),
  /** Initials, or a first name and an initial. Null is anonymous. */
  names: z.array(z.string().nullable()),
  playedAt: instantSchema,
  removed: z.boolean(),
});
export type Score = z.infer<typeof scoreSchema>;

export const scoreOperationSchemas = [
  operationOf('score.submit', gameRecordSchema),
  operationOf('score.remove', z.object({})),
] as const;
export type ScoreOperation = z.infer<(typeof scoreOperationSchemas)[number]>;

export function labelOf(entrant: Entrant): string | null {
  return entrant && ('initials' in entrant ? entrant.initials.toUpperCase() : entrant.label);
}

export function applyToScore(
  current: Score | undefined,
  operation: ScoreOperation,
): Score | undefined {
  if (operation.type === 'score.remove') return current && { ...current, removed: true };
  const {
    board: { kind, day },
    time,
    players,
  } = operation.payload;
  return (
    current ?? {
      id: operation.subjectId,
      kind,
      day,
      time,
      names: players.map(labelOf),
      playedAt: operation.at,
      removed: false,
    }
  );
}

/** Classic has one leaderboard for the whole event, and the challenge one for each day. */
export function leaderboardKey({ kind, day }: Pick<BoardChoice, 'kind' | 'day'>): string {
  return kind === 'daily' ? day : kind;
}

/** By `leaderboardKey`, fastest first. Of equal times, the earlier game leads. */
export type Leaderboards = Record<string, Score[]>;

export function leaderboardsOf(scores: Score[], length = Infinity): Leaderboards {
  const boards: Leaderboards = {};
  const ranked = scores
    .filter(({ removed }) => !removed)
    .sort((a, b) => a.time - b.time || a.playedAt.localeCompare(b.playedAt));
  for (const score of ranked) {
    const board = (boards[leaderboardKey(score)] ??= []);
    if (board.length < length) board.push(score);
  }
  return boards;
}
