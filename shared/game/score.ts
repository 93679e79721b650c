import { z } from 'zod';
import { eitherOf, higher, union } from '../merge/choose';
import { keepingUnknownKeys } from '../merge/unknownKeys';
import { idSchema, instantSchema } from '../protocol/fields';
import { operationOf } from '../protocol/operationEnvelope';
import { boardKinds, gameRecordSchema, type BoardChoice, type Entrant } from './gameRecord';
import { replayOf, replaySchema } from './replay';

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
    /** Absent if an older hub took the score. */
    replay: replaySchema.optional(),
  }),
);
export type Score = z.infer<typeof scoreSchema>;

export const scoreOperationSchemas = [
  operationOf('score.submit', gameRecordSchema),
  operationOf('score.remove', z.object({})),
] as const;
export type ScoreOperation = z.infer<(typeof scoreOperationSchemas)[number]>;

/** A game's result is immutable. A merge can only fill in names and the replay, erase names, or mark the score as removed. */
export function mergeScores(a: Score, b: Score): Score {
  const gameOf = ({ names, badges, erased, removed, replay, ...game }: Score): typeof game => game;
  const erased = union(a.erased ?? [], b.erased ?? []);
  const removed = a.removed || b.removed;
  const replay = eitherOf(a.replay ?? null, b.replay ?? null);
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
    ...(replay && { replay }),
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
      replay: replayOf(operation.payload),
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

/** Where a score stands on its leaderboard. */
export interface Standing {
  id: string;
  rank: number;
  of: number;
  /** Milliseconds behind the place above, or for the first place ahead of the second. Null if it stands alone. */
  gap: number | null;
}

export function standingOn(board: Score[], id: string): Standing {
  const at = board.findIndex((score) => score.id === id);
  const [own, next] = [board[at], board[at === 0 ? 1 : at - 1]];
  const gap = own && next ? Math.abs(own.time - next.time) : null;
  return { id, rank: at + 1, of: board.length, gap };
}
