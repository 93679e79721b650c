import { mergeScores, type Score } from '#shared/game/score';
import { cancelled, withoutPassenger, type Ride } from '#shared/rides/ride';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { idFrom } from '#electron/database/digest';
import { passengerKey, rideOfKey } from '../database/mentionKeys';
import { unsealBadge } from '../storage/sealedBadge';
import { erasedTraceKey } from '../storage/lookupKeys';
import { readAll, type LogRow } from '../storage/recordReads';
import type { UnitOfWork } from '../storage/unitOfWork';

/** The names and codes by which rides and scores may mention someone. Their id counts as a code. */
interface Person {
  id: string;
  names: string[];
  shortNames: string[];
  codes: string[];
}

/**
 * One mention of a person in a ride or a score. Its id identifies the place, and reveals nothing of the
 * person.
 */
interface Trace {
  id: string;
  erase(unitOfWork: UnitOfWork): Promise<void>;
}

interface Player extends Trace {
  isOf(shortNames: string[], codes: string[]): boolean;
}

function traceOn({ id }: Ride): Trace {
  return {
    id,
    async erase(unitOfWork) {
      const ride = (await unitOfWork.get('ride', id)) as Ride;
      unitOfWork.put(
        'ride',
        withoutPassenger(ride.state === 'waiting' ? cancelled(ride) : ride),
        ride,
      );
    },
  };
}

function tracesOn({ id, names: players, badges }: Score, log: LogRow): Player[] {
  const codesAt = (place: number): string[] =>
    unsealBadge(badges?.[place], log)?.readings.flatMap(codeCandidates) ?? [];
  return players.map((player, place) => ({
    id: idFrom(`player ${place} of ${id}`),
    isOf: (shortNames, codes) =>
      shortNames.some((name) => name === player) ||
      codesAt(place).some((code) => codes.includes(code)),
    async erase(unitOfWork) {
      const score = (await unitOfWork.get('score', id)) as Score;
      unitOfWork.put('score', mergeScores(score, { ...score, erased: [place] }), score);
    },
  }));
}

async function ridesOf(unitOfWork: UnitOfWork, person: Person, ids: string[]): Promise<Ride[]> {
  const rides: (Ride | undefined)[] = await unitOfWork.find('ride', rideOfKey(person.id));
  for (const name of person.names) {
    const named = await unitOfWork.find('ride', passengerKey(name));
    rides.push(...named.filter(({ attendeeId }) => !attendeeId));
  }
  for (const id of ids) rides.push(await unitOfWork.get('ride', id));
  return [...new Set(rides)].filter((ride) => ride !== undefined);
}

/**
 * Erases a person from rides and scores. Those that hold no attendee's id are matched by name, so a
 * namesake's are erased too. `traceIds` are mentions that another hub found. Returns the ids of the erased
 * mentions.
 */
export async function eraseTraces(
  unitOfWork: UnitOfWork,
  person: Person,
  traceIds: string[],
): Promise<string[]> {
  // The scores are few, and are read from the table itself.
  await unitOfWork.flush();
  const players = (await readAll(unitOfWork.db, 'score'))
    .flatMap((score) => tracesOn(score, unitOfWork.log))
    .filter(({ id, isOf }) => traceIds.includes(id) || isOf(person.shortNames, person.codes));
  const traces = [...(await ridesOf(unitOfWork, person, traceIds)).map(traceOn), ...players];
  for (const trace of traces) await trace.erase(unitOfWork);
  return traces.map(({ id }) => id);
}

/**
 * Erases names again from a ride or score that a station has sent or given back, since the station may have missed
 * an erasure.
 */
export async function eraseKnownTraces(
  unitOfWork: UnitOfWork,
  kind: 'ride' | 'score',
  id: string,
): Promise<void> {
  const body = await unitOfWork.get(kind, id);
  const traces =
    kind === 'ride' ? [traceOn(body as Ride)] : tracesOn(body as Score, unitOfWork.log);
  const { attendeeId } = kind === 'ride' ? (body as Ride) : {};
  const passenger = attendeeId ? await unitOfWork.get('attendee', attendeeId) : undefined;
  for (const trace of traces) {
    const tombstones = await unitOfWork.find('attendee', erasedTraceKey(trace.id));
    if (tombstones.length > 0 || passenger?.erased) await trace.erase(unitOfWork);
  }
}
