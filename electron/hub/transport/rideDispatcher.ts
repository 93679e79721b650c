import { message } from '#shared/messages/message';
import { withRemark, type Ride } from '#shared/rides/ride';
import { instantOf, minute, second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import type { WritingParts } from '../storage/hubParts';
import { openRideKey } from '../storage/lookupKeys';
import { openUnitOfWork } from '../storage/unitOfWork';
import { unknownAfterRestore } from './rideHandler';
import { PickupFailure } from './strategy';
import type { TransportScheduler } from './transportScheduler';

const retryDelayMs = 20 * second;
/** Longer than any company's time-out. If a ride is still "sending" by then, the hub that sent it has died. */
const maxSendMs = 2 * minute;

/** What is next for an open ride, or undefined if it is to be left alone for now. */
function nextStep(ride: Ride, logId: string, now: number): Ride | undefined {
  if (ride.dispatch?.logId !== logId) return unknownAfterRestore(ride);
  const sinceTried = ride.dispatch.triedAt ? now - Date.parse(ride.dispatch.triedAt) : Infinity;
  if (ride.state === 'sending') {
    return sinceTried > maxSendMs
      ? withRemark({ ...ride, state: 'unknown' }, message('ride.remark.hubStopped'))
      : undefined;
  }
  if (Date.parse(ride.departureTime) <= now) return { ...ride, state: 'expired' };
  return sinceTried < retryDelayMs
    ? undefined
    : { ...ride, state: 'sending', dispatch: { logId, triedAt: instantOf(now) } };
}

function afterFailure(ride: Ride, error: unknown): Ride {
  if (!(error instanceof PickupFailure))
    return withRemark({ ...ride, state: 'unknown' }, message('ride.remark.hubFailed'));
  const state = error.outcome === 'not-sent' ? 'waiting' : error.outcome;
  return withRemark({ ...ride, state }, error.userMessage);
}

/**
 * Hands waiting rides to the scheduler. A ride is marked as being sent, on the disk, before it is,
 * so neither a crash nor a second hub process can send it twice. Returns how to stop.
 */
export function startRideDispatcher(
  { database, write, clock, log }: WritingParts,
  transportScheduler: TransportScheduler,
): () => Promise<void> {
  const underWay = new Set<Promise<void>>();

  async function send({ id, companyId, passengerName, departureTime }: Ride): Promise<void> {
    try {
      await transportScheduler.scheduleTransportation(
        { transportCompany: companyId, passengerName, departureTime },
        id,
      );
    } catch (error) {
      log('a ride was not booked', error);
      await write(async (unitOfWork) => {
        const ride = await unitOfWork.get('ride', id);
        if (ride?.state === 'sending') unitOfWork.put('ride', afterFailure(ride, error), ride);
      });
    }
  }

  async function dispatch(): Promise<void> {
    const view = await openUnitOfWork(database.reader);
    if (view.log.state !== 'hosting') return;
    const open = await view.find('ride', openRideKey);
    if (!open.some((ride) => nextStep(ride, view.log.id, clock()))) return;

    const claimed = await write(async (unitOfWork) =>
      (await unitOfWork.find('ride', openRideKey)).flatMap((ride) => {
        const next = nextStep(ride, unitOfWork.log.id, clock());
        if (next) unitOfWork.put('ride', next, ride);
        return next?.state === 'sending' ? [next] : [];
      }),
    );
    // Not awaited, so that one slow company keeps no other passenger waiting.
    for (const ride of claimed) {
      const sending = send(ride)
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
