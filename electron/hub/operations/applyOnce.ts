import { message } from '#shared/messages/message';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import { mayPerform, recordsChangedBy, type Operation } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { fingerprintOf } from '#electron/database/digest';
import { handleAttendeeOperation } from '../attendees/attendeeHandler';
import { handleScoreOperation } from '../game/scoreHandler';
import { isRepeat } from '../http/idempotency';
import type { RequestContext } from '../http/requestContext';
import { handleGiveBack } from '../merging/giveBack';
import { handleOfferDecision } from '../merging/offers';
import { handleSaveSetting } from '../settings/settingsStore';
import type { Preload, UnitOfWork } from '../storage/unitOfWork';
import { handleRideOperation } from '../transport/rideHandler';
import { stampOperation } from './stampOperation';
import { handleSettleRefusal } from './unattendedRefusals';

function handle(
  unitOfWork: UnitOfWork,
  operation: Stamped<Exclude<Operation, { type: 'record.merge' | 'attendee.recover' }>>,
  context: RequestContext,
): Promise<void> {
  switch (operation.type) {
    case 'offer.decide':
      return handleOfferDecision(unitOfWork, operation);
    case 'refusal.settle':
      return handleSettleRefusal(unitOfWork, operation.subjectId);
    case 'setting.save':
      return handleSaveSetting(unitOfWork, operation);
    case 'score.submit':
    case 'score.remove':
      return handleScoreOperation(unitOfWork, operation, context);
    case 'ride.request':
    case 'ride.confirm':
    case 'ride.cancel':
    case 'ride.keep':
    case 'ride.review':
      return handleRideOperation(unitOfWork, operation, context);
    default:
      return handleAttendeeOperation(unitOfWork, operation, context);
  }
}

export function preloadFor(operations: Operation[]): Preload {
  return {
    operations: operations.map(({ id }) => id),
    records: recordsChangedBy(operations),
  };
}

/** Applies an operation, unless it has been applied before. A refusal leaves no trace. */
export async function applyOnce(
  unitOfWork: UnitOfWork,
  operation: Operation,
  context: RequestContext,
): Promise<void> {
  const { id, type, subjectId, payload } = operation;
  const { caller } = context;
  if (!mayPerform(caller.role, type)) {
    throw new FoyerError(
      'forbidden',
      message('problem.hub.operationForbidden', { role: caller.role, operation: type }),
    );
  }
  // Copies are not checked for repeats: merging one again is harmless, and an upgrade changes its
  // fingerprint.
  if (operation.type === 'record.merge')
    return handleGiveBack(unitOfWork, operation.payload, context);
  if (operation.type === 'attendee.recover') {
    const copy = { kind: 'attendee', body: { ...operation.payload, id: subjectId } } as const;
    return handleGiveBack(unitOfWork, { copy }, context);
  }
  // The fingerprint leaves out the time, which a station corrects when it learns that its clock was wrong.
  const fingerprint = fingerprintOf([type, subjectId, payload]);
  if (await isRepeat(unitOfWork, id, fingerprint)) return;
  await handle(unitOfWork, await stampOperation(unitOfWork, operation, context), context);
  unitOfWork.markApplied(id, fingerprint);
}
