import { dailySeed, type GameRecord } from '#shared/game/gameRecord';
import { replaysTo } from '#shared/game/match';
import { applyToScore, type ScoreOperation } from '#shared/game/score';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { day } from '#shared/time/clock';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';
import { badgeHolder, playerName } from './playerName';
import { sealBadge } from '../storage/sealedBadge';

function requireHonest(game: GameRecord, eventId: string, playedAt: string): void {
  const { kind, seed, day: boardDay } = game.board;
  // Wide enough for any time zone, and for a game that runs over midnight.
  const isOfThatDay =
    Math.abs(Date.parse(`${boardDay}T12:00Z`) - Date.parse(playedAt)) < 1.25 * day;
  if (kind === 'daily' && (seed !== dailySeed(eventId, boardDay) || !isOfThatDay)) {
    throw new FoyerError('invalid', message('problem.game.wrongBoard'), { field: 'board' });
  }
  if (!replaysTo(game))
    throw new FoyerError('invalid', message('problem.game.wrongTime'), { field: 'time' });
}

export async function handleScoreOperation(
  unitOfWork: UnitOfWork,
  operation: ScoreOperation,
  { caller, mayLookUpBadge }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('score', operation.subjectId);
  const score = applyToScore(current, operation);
  if (!score) throw new FoyerError('not-found', message('problem.game.unknownScore'));

  if (!current && operation.type === 'score.submit') {
    requireHonest(operation.payload, unitOfWork.log.event_id, operation.at);
    for (const [place, entrant] of operation.payload.players.entries()) {
      if (!entrant || !('readings' in entrant)) continue;
      const { readings } = entrant;
      const mayKnow = deskRoles.includes(caller.role) || mayLookUpBadge?.();
      score.names[place] = mayKnow ? playerName(await badgeHolder(unitOfWork, readings)) : null;
      if (score.names[place] !== null) continue;
      score.badges ??= score.names.map(() => null);
      score.badges[place] = sealBadge(
        { readings, limitedStation: mayKnow ? null : caller.id },
        unitOfWork.log,
      );
    }
  }
  unitOfWork.put('score', score, current);
}
