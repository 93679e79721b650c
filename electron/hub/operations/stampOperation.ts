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

/** Gives an operation its final time and stamp: never in the future, and above its station's earlier changes. */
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
  // An operation from a script or a format-1 station has no stamp. It is stamped by its time, and above
  // any stamp from before the hub's clock was set back.
  if (!stamp) return above([...own, ...seen.filter((other) => timeOf(other) >= Date.parse(now))]);
  if (timeOf(stamp) > Math.max(Date.parse(now), timeOf(latestStamp(seen)))) return above(seen);
  // A replayed operation keeps its stamp: the record may hold this very change, and a new stamp would lift
  // it over later ones.
  return operation.replayed || stamp > latestStamp(own) ? stamped(stamp) : above(own);
}
