import { maxAnswerColumns } from '#shared/attendees/registrationForm';
import { message } from '#shared/messages/message';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { valueOf } from '#shared/settings/settings';
import type { UnitOfWork } from '../storage/unitOfWork';
import { survivorOf } from './attendeeStore';

const kioskFields = ['name', 'email', 'company', 'ticketCode', 'extras'];

/** Limits a walk-in to what a self-service station may register. Throws if it may not register them at all. */
export async function asKioskRegistration(
  unitOfWork: UnitOfWork,
  operation: Stamped<OperationOf<'attendee.create'>>,
): Promise<Stamped<OperationOf<'attendee.create'>>> {
  const { payload, at, replayed, walkInsOn } = operation;
  // The questions may have changed while the kiosk was offline, so only the number of answers is checked.
  const stray =
    Object.keys(payload.extras ?? {}).length > maxAnswerColumns
      ? 'extras'
      : Object.keys(payload).find((field) => !kioskFields.includes(field));
  // A code that the kiosk chose freely could be that of a ticket which has yet to be imported.
  const field =
    stray ??
    (payload.ticketCode && !/^W[\dA-Z]{11}$/.test(payload.ticketCode) ? 'ticketCode' : undefined);
  if (field) throw new FoyerError('forbidden', message('problem.attendee.kioskFields'), { field });

  const section = await unitOfWork.get('setting', 'selfService');
  if (valueOf('selfService', section).walkIns) return operation;
  // Walk-ins are off, but may have been on when the kiosk last heard, or before a restore. The hub cannot
  // check that, so it keeps the person, with a ticket that only a desk can admit. Format 1 does not send
  // `walkInsOn`, so for it the time of the registration decides.
  if (walkInsOn ?? (replayed || (section && section.savedAt >= at)))
    return { ...operation, payload: { ...payload, status: 'pending' } };
  throw new FoyerError('forbidden', message('problem.attendee.registerAtDesk'));
}

/** A self-service station may change only the name on the badge of someone whom it has let in. */
export async function requireKioskCorrection(
  unitOfWork: UnitOfWork,
  { subjectId, payload }: OperationOf<'attendee.update'>,
  stationId: string,
): Promise<void> {
  const attendee = await survivorOf(unitOfWork, subjectId);
  if (
    Object.keys(payload).join() !== 'preferredName' ||
    (attendee && !attendee.checkIns.some((fact) => fact.stationId === stationId))
  )
    throw new FoyerError('forbidden', message('problem.attendee.kioskCorrection'));
}
