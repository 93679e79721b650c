import { stampsOf } from '#shared/merge/mergeRecords';
import { isBy, latestStamp, nextStamp, timeOf, type Stamp } from '#shared/merge/stamp';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import { recordKindOf, subjectsOf, type Operation } from '#shared/protocol/operations';
import { survivorOf } from '../attendees/attendeeStore';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';

/** The stamps that the hub has in the records which an operation changes. */
async function stampsSeen(unitOfWork: UnitOfWork, operation: Operation): Promise<Stamp[]> {
  const kind = recordKindOf(operation);
  const stamps: Stamp[] = [];
  for (const id of subjectsOf(operation)) {
    stamps.push(...stampsOf(kind, await unitOfWork.get(kind, id)));
    if (kind === 'attendee') stamps.push(...stampsOf(kind, await survivorOf(unitOfWork, id)));
  }
  return stamps;
}

/** The operation as the hub applies it: not dated in the future, and in its station's own order. */
export async function stampOperation<T extends Operation>(
  unitOfWork: UnitOfWork,
  operation: T,
  { caller, now }: RequestContext,
): Promise<Stamped<T>> {
  const at = operation.at > now ? now : operation.at;
  const seen = await stampsSeen(unitOfWork, operation);
  const stamped = (stamp: Stamp): Stamped<T> => ({ ...operation, at, stamp }) as Stamped<T>;
  const above = (stamps: Stamp[]): Stamped<T> =>
    stamped(nextStamp(at, latestStamp(stamps), caller.id));
  const own = seen.filter((stamp) => isBy(stamp, caller.id));
  const { stamp } = operation;
  // A script or a format-1 station does not say what it had seen. It goes by its time, but never
  // loses to a stamp from before the hub's clock was set back.
  if (!stamp) return above([...own, ...seen.filter((other) => timeOf(other) >= Date.parse(now))]);
  if (timeOf(stamp) > Math.max(Date.parse(now), timeOf(latestStamp(seen)))) return above(seen);
  // The record may hold this very change, from another log. A new stamp would lift it over later ones.
  return operation.replayed || stamp > latestStamp(own) ? stamped(stamp) : above(own);
}
