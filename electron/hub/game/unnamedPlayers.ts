import { mergeScores } from '#shared/game/score';
import type { AttemptLimiter } from '#shared/limits/attemptLimiter';
import { second } from '#shared/time/clock';
import { startJob, type Job } from '#electron/network/repeatingJob';
import type { WritingParts } from '../storage/hubParts';
import { unnamedScoreKey } from '../storage/lookupKeys';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';
import { badgeHolder, playerName } from './playerName';
import { unsealBadge, type WaitingBadge } from '../storage/sealedBadge';

// A score counts at once, and its players' names may follow later, for two reasons. The hub may not know a
// badge yet, as when its holder registered at an offline desk. And a name tells a game station whose badge
// it holds, so names come no faster than the station's limit of look-ups allows.

interface UnnamedPlayer extends WaitingBadge {
  scoreId: string;
  place: number;
}

export async function unnamedPlayers(unitOfWork: UnitOfWork): Promise<UnnamedPlayer[]> {
  const scores = await unitOfWork.find('score', unnamedScoreKey);
  return scores.flatMap(({ id: scoreId, badges = [] }) =>
    badges.flatMap((sealed, place) => {
      const badge = unsealBadge(sealed, unitOfWork.log);
      return badge ? [{ ...badge, scoreId, place }] : [];
    }),
  );
}

async function name(
  unitOfWork: UnitOfWork,
  { scoreId, place, readings }: UnnamedPlayer,
): Promise<void> {
  const score = await unitOfWork.get('score', scoreId);
  if (!score) return;
  const names = score.names.with(place, playerName(await badgeHolder(unitOfWork, readings)));
  unitOfWork.put('score', mergeScores(score, { ...score, names }), score);
}

export function startNamingPlayers(parts: WritingParts, badgeLookups: AttemptLimiter): Job {
  const { database, write, log } = parts;
  const counted = new Set<string>();

  /** A badge counts against the limit once, even if nobody has it, or guessing would cost nothing. */
  function mayLookUp({ scoreId, place, limitedStation }: UnnamedPlayer): boolean {
    const key = `${scoreId} ${place}`;
    if (limitedStation === null || counted.has(key)) return true;
    if (badgeLookups.attempt(limitedStation) > 0) return false;
    counted.add(key);
    return true;
  }

  return startJob(
    {
      name: 'naming players',
      watches: database,
      intervalMs: 5 * second,
      debounceMs: second,
      rests: true,
      log,
    },
    async () => {
      const event = await openUnitOfWork(database.reader);
      const known: UnnamedPlayer[] = [];
      for (const player of (await unnamedPlayers(event)).filter(mayLookUp))
        if (await badgeHolder(event, player.readings)) known.push(player);
      if (known.length === 0) return;
      await write(async (unitOfWork) => {
        for (const player of known) await name(unitOfWork, player);
      });
    },
  );
}
