import { z } from 'zod';
import { eitherOf, higher, union } from '../merge/choose';
import { keepingUnknownKeys } from '../merge/unknownKeys';
import { idSchema, instantSchema } from '../protocol/fields';
import { operationOf } from '../protocol/operationEnvelope';
import { boardKinds, gameRecordSchema, type BoardChoice, type Entrant } from './gameRecord';

export const scoreSchema = keepingUnknownKeys(
  z.object({
    id: idSchema,
    kind: z.enum(boardKinds),
    day: z.iso.date(),
    time: z.int(),
    /** Initials, or a first name and an initial. Null is anonymous. */
    names: z.array(z.string().nullable()),
    /** For each player, a scanned badge that has not been resolved to a name. Only a hub can decrypt it. */
    badges: z.array(z.string().nullable()).optional(),
    /** The indexes in `names` of players who have been erased. */
    erased: z.array(z.int()).optional(),
    playedAt: instantSchema,
    removed: z.boolean(),
  }),
);
export type Score = z.infer<typeof scoreSchema>;

export const scoreOperationSchemas = [
  operationOf('score.submit', gameRecordSchema),
  operationOf('score.remove', z.object({})),
] as const;
export type ScoreOperation = z.infer<(typeof scoreOperationSchemas)[number]>;

/** A game's result is immutable. A merge can only fill in names, erase names, or mark the score as removed. */
export function mergeScores(a: Score, b: Score): Score {
  const gameOf = ({ names, badges, erased, removed, ...game }: Score): typeof game => game;
  const erased = union(a.erased ?? [], b.erased ?? []);
  const removed = a.removed || b.removed;
  const names = Array.from({ length: Math.max(a.names.length, b.names.length) }, (_, place) =>
    erased.includes(place) ? null : eitherOf(a.names[place] ?? null, b.names[place] ?? null),
  );
  const badges = names.map((name, place) =>
    name !== null || erased.includes(place) || removed
      ? null
      : eitherOf(a.badges?.[place] ?? null, b.badges?.[place] ?? null),
  );
  return {
    ...higher(gameOf(a), gameOf(b)),
    names,
    ...(badges.some(Boolean) && { badges }),
    ...(erased.length > 0 && { erased }),
    removed,
  };
}

export function labelOf(entrant: Entrant): string | null {
  return entrant && ('initials' in entrant ? entrant.initials.toUpperCase() : entrant.label);
}

export function applyToScore(
  current: Score | undefined,
  operation: ScoreOperation,
): Score | undefined {
  if (operation.type === 'score.remove')
    return current && mergeScores(current, { ...current, removed: true });
  const { board, time, players } = operation.payload;
  return (
    current ?? {
      id: operation.subjectId,
      kind: board.kind,
      day: board.day,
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
