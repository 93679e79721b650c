import { message } from '#shared/messages/message';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { valueOf } from '#shared/settings/settings';
import type { UnitOfWork } from '../storage/unitOfWork';

const kioskFields = ['name', 'email', 'company', 'ticketCode'];

/** A walk-in as far as a self-service station may register one. Throws where it may not. */
export async function asKioskRegistration(
  unitOfWork: UnitOfWork,
  operation: Stamped<OperationOf<'attendee.create'>>,
): Promise<Stamped<OperationOf<'attendee.create'>>> {
  const { payload, at, replayed, walkInsOn } = operation;
  const stray = Object.keys(payload).find((field) => !kioskFields.includes(field));
  // A code of its own choosing could be that of a ticket which has yet to be imported.
  const field =
    stray ??
    (payload.ticketCode && !/^W[\dA-Z]{11}$/.test(payload.ticketCode) ? 'ticketCode' : undefined);
  if (field) throw new FoyerError('forbidden', message('problem.attendee.kioskFields'), { field });

  const section = await unitOfWork.get('setting', 'selfService');
  if (valueOf('selfService', section).walkIns) return operation;
  // The kiosk may have been offline, or the hub restored, since walk-ins were on. The hub cannot
  // check that, so the person is kept, with a ticket that only a desk can let in.
  // Format 1 does not say what it knew, and goes by its time.
  if (walkInsOn ?? (replayed || (section && section.savedAt >= at)))
    return { ...operation, payload: { ...payload, status: 'pending' } };
  throw new FoyerError('forbidden', message('problem.attendee.registerAtDesk'));
}
