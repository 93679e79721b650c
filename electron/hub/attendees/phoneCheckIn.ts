import { message } from '#shared/messages/message';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import type { StationIdentity } from '#shared/protocol/roles';
import { findStation } from '../stations/stationStore';
import type { UnitOfWork } from '../storage/unitOfWork';
import { survivorOf } from './attendeeStore';

/** Throws unless a phone may do this: on its own list if it has one, and for an undo, of its own check-in. */
export async function requirePhoneMay(
  unitOfWork: UnitOfWork,
  { subjectId, payload }: OperationOf<'checkIn.record' | 'checkIn.undo'>,
  phone: StationIdentity,
): Promise<void> {
  if (phone.listId && payload.listId !== phone.listId)
    throw new FoyerError('forbidden', message('problem.phone.otherList'));
  if (!('cancels' in payload)) return;

  const attendee = await survivorOf(unitOfWork, subjectId);
  if (attendee?.erased) return;
  const fact = attendee?.checkIns.find(
    ({ id, listId }) => id === payload.cancels && listId === payload.listId,
  );
  if (fact?.stationId === phone.id) return;
  // A phone that has moved to a new hub, or has joined again, has a new id and its old name.
  const author = fact?.stationId && (await findStation(unitOfWork.db, fact.stationId));
  if (author && author.role === 'door' && author.name === phone.name) return;
  throw new FoyerError('forbidden', message('problem.phone.notItsOwn'));
}
