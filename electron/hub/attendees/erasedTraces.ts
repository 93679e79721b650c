import { comparable } from '#shared/attendees/personKey';
import { shortName } from '#shared/attendees/shortName';
import { mergeScores, type Score } from '#shared/game/score';
import { erasedPassenger, type Ride } from '#shared/rides/ride';
import { idFrom } from '#electron/database/digest';
import { erasedTraceKey } from '../storage/lookupKeys';
import { readAll } from '../storage/recordReads';
import type { UnitOfWork } from '../storage/unitOfWork';

/** A name on a ride or a score. Its id says where it stands, and nothing of whose it is. */
interface Trace {
  id: string;
  isOf(name: string): boolean;
  erase(unitOfWork: UnitOfWork): Promise<void>;
}

function traceOn({ id, passengerName }: Ride): Trace {
  return {
    id,
    isOf: (name) => comparable(name) === comparable(passengerName),
    async erase(unitOfWork) {
      const ride = (await unitOfWork.get('ride', id)) as Ride;
      const state = ride.state === 'waiting' ? 'cancelled' : ride.state;
      unitOfWork.put('ride', { ...ride, passengerName: erasedPassenger, state }, ride);
    },
  };
}

function tracesOn({ id, names }: Score): Trace[] {
  return names.map((player, place) => ({
    id: idFrom(`player ${place} of ${id}`),
    isOf: (name) => shortName(name) === player,
    async erase(unitOfWork) {
      const score = (await unitOfWork.get('score', id)) as Score;
      unitOfWork.put('score', mergeScores(score, { ...score, erased: [place] }), score);
    },
  }));
}

/**
 * Rides and scores do not say whose they are, so they go by the name, and a namesake's go too.
 * `traceIds` are those that another hub found. Returns the ids of what was erased.
 */
export async function eraseTraces(
  unitOfWork: UnitOfWork,
  names: string[],
  traceIds: string[],
): Promise<string[]> {
  // What follows reads the tables themselves.
  await unitOfWork.flush();
  const traces = [
    ...(await readAll(unitOfWork.db, 'ride')).map(traceOn),
    ...(await readAll(unitOfWork.db, 'score')).flatMap(tracesOn),
  ].filter(({ id, isOf }) => traceIds.includes(id) || names.some(isOf));
  for (const trace of traces) await trace.erase(unitOfWork);
  return traces.map(({ id }) => id);
}

/** For a ride or score that has been given back by a station which may have missed an erasure. */
export async function eraseKnownTraces(
  unitOfWork: UnitOfWork,
  kind: 'ride' | 'score',
  id: string,
): Promise<void> {
  const body = await unitOfWork.get(kind, id);
  for (const trace of kind === 'ride' ? [traceOn(body as Ride)] : tracesOn(body as Score)) {
    const tombstones = await unitOfWork.find('attendee', erasedTraceKey(trace.id));
    if (tombstones.length > 0) await trace.erase(unitOfWork);
  }
}
