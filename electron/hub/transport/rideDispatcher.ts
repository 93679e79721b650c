import type { Ride } from '#shared/rides/ride';
import { second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import type { WritingParts } from '../storage/hubParts';
import { openRideKey } from '../storage/lookupKeys';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';
import { afterFailure, nextStep } from './nextStep';
import type { TransportScheduler } from './transportScheduler';

/**
 * Hands waiting rides and cancellations to the scheduler. A ride is marked as being sent, on the disk, before it is,
 * so neither a crash nor a second hub process can send it twice. Returns how to stop.
 */
export function startRideDispatcher(
  { database, write, clock, log }: WritingParts,
  transportScheduler: TransportScheduler,
): () => Promise<void> {
  const underWay = new Set<Promise<void>>();

  const update = (id: string, change: (ride: Ride) => Ride): Promise<void> =>
    write(async (unitOfWork) => {
      const ride = await unitOfWork.get('ride', id);
      if (ride) unitOfWork.put('ride', change(ride), ride);
    });

  async function send({ id, companyId, passengerName, departureTime }: Ride): Promise<void> {
    try {
      await transportScheduler.scheduleTransportation(
        { transportCompany: companyId, passengerName, departureTime },
        id,
      );
    } catch (error) {
      log('a ride was not booked', error);
      await update(id, (ride) => afterFailure(ride, error));
    }
  }

  async function tell({
    id,
    companyId,
    passengerName,
    departureTime,
    confirmation,
  }: Ride): Promise<void> {
    const isTold = await transportScheduler
      .cancelTransportation(companyId, { passengerName, departureTime, confirmation })
      .catch((error: unknown) => log('a company was not told of a cancellation', error));
    await update(id, (ride) => ({
      ...ride,
      cancellation: isTold || ride.cancellation === 'told' ? 'told' : 'call',
    }));
  }

  async function stepsDue(unitOfWork: UnitOfWork): Promise<{ ride: Ride; next: Ride }[]> {
    const steps = [];
    for (const ride of await unitOfWork.find('ride', openRideKey)) {
      const replaced = ride.replaces ? await unitOfWork.get('ride', ride.replaces) : undefined;
      const next = nextStep(ride, replaced, unitOfWork.log.id, clock());
      if (next) steps.push({ ride, next });
    }
    return steps;
  }

  async function dispatch(): Promise<void> {
    const view = await openUnitOfWork(database.reader);
    if (view.log.state !== 'hosting' || (await stepsDue(view)).length === 0) return;
    const claimed = await write(async (unitOfWork) =>
      (await stepsDue(unitOfWork)).flatMap(({ ride, next }) => {
        unitOfWork.put('ride', next, ride);
        return next.state === 'sending' || next.cancellation === 'telling' ? [next] : [];
      }),
    );
    // Not awaited, so that one slow company keeps no other passenger waiting.
    for (const ride of claimed) {
      const sending = (ride.state === 'sending' ? send(ride) : tell(ride))
        .catch((error: unknown) => log("a ride's outcome was not saved", error))
        .finally(() => underWay.delete(sending));
      underWay.add(sending);
    }
  }

  const job = startJob(
    { name: 'dispatching rides', intervalMs: 5 * second, watches: database, log },
    dispatch,
  );
  return async () => {
    await job.stop();
    await Promise.all(underWay);
  };
}
