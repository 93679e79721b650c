import { isDeepStrictEqual } from 'node:util';
import { mergeScores } from '#shared/game/score';
import type { AttemptLimiter } from '#shared/limits/attemptLimiter';
import type { Log } from '#shared/protocol/log';
import { second } from '#shared/time/clock';
import type { Db, HubDatabase } from '#electron/database/hubDatabase';
import { survivorOf } from '../attendees/attendeeStore';
import { startBackgroundJob } from '../storage/backgroundJob';
import { readSecret, writeSecret } from '../storage/secrets';
import type { UnitOfWork } from '../storage/unitOfWork';
import type { Write } from '../storage/writeQueue';
import { playerName } from './playerName';

// A score would tell a game station whose badge it holds. So beyond the station's limit of look-ups,
// as when it sends a day of games at once, the score counts at once and its names follow at that pace.

interface UnnamedPlayer {
  stationId: string;
  scoreId: string;
  place: number;
  /** Null for a badge that nobody has. It waits its turn too, or guessing would cost nothing. */
  attendeeId: string | null;
}

const secretName = 'unnamed-players';
/** Any more stay anonymous. */
const maxWaiting = 1_000;

const readWaiting = async (db: Db): Promise<UnnamedPlayer[]> =>
  (await readSecret<UnnamedPlayer[]>(db, secretName)) ?? [];

export async function nameLater(db: Db, player: UnnamedPlayer): Promise<void> {
  const waiting = await readWaiting(db);
  if (waiting.length < maxWaiting) await writeSecret(db, secretName, [...waiting, player]);
}

async function name(
  unitOfWork: UnitOfWork,
  { scoreId, place, attendeeId }: UnnamedPlayer,
): Promise<void> {
  const score = await unitOfWork.get('score', scoreId);
  if (!score || !attendeeId) return;
  const names = score.names.with(place, playerName(await survivorOf(unitOfWork, attendeeId)));
  unitOfWork.put('score', mergeScores(score, { ...score, names }), score);
}

/** Returns how to stop. */
export function startNamingPlayers(parts: {
  database: HubDatabase;
  write: Write;
  badgeLookups: AttemptLimiter;
  log: Log;
}): () => Promise<void> {
  const { database, write, badgeLookups, log } = parts;
  return startBackgroundJob(
    { name: 'naming players', database, interval: 5 * second, log },
    async () => {
      const due = (await readWaiting(database.reader)).filter(
        ({ stationId }) => badgeLookups.attempt(stationId) === 0,
      );
      if (due.length === 0) return;
      await write(async (unitOfWork) => {
        for (const player of due) await name(unitOfWork, player);
        const waiting = await readWaiting(unitOfWork.db);
        await writeSecret(
          unitOfWork.db,
          secretName,
          waiting.filter((player) => !due.some((done) => isDeepStrictEqual(done, player))),
        );
      });
    },
  );
}
