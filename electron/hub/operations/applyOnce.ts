import { message } from '#shared/messages/message';
import { operationRules, subjectsOf, type Operation } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { handleAttendeeOperation } from '../attendees/attendeeHandler';
import { handleScoreOperation } from '../game/scoreHandler';
import type { RequestContext } from '../http/requestContext';
import { handleSaveSetting } from '../settings/settingsStore';
import { fingerprintOf } from '../storage/digest';
import type { Preload, UnitOfWork } from '../storage/unitOfWork';
import { handleRideOperation } from '../transport/rideHandler';

function handle(
  unitOfWork: UnitOfWork,
  operation: Operation,
  context: RequestContext,
): Promise<void> {
  switch (operation.type) {
    case 'setting.save':
      return handleSaveSetting(unitOfWork, operation, context);
    case 'score.submit':
    case 'score.remove':
      return handleScoreOperation(unitOfWork, operation);
    case 'ride.request':
    case 'ride.confirm':
    case 'ride.cancel':
      return handleRideOperation(unitOfWork, operation, context);
    default:
      return handleAttendeeOperation(unitOfWork, operation, context);
  }
}

export function preloadFor(operations: Operation[]): Preload {
  return {
    operations: operations.map(({ id }) => id),
    records: operations.flatMap((operation) =>
      subjectsOf(operation).map((id) => ({ kind: operationRules[operation.type].kind, id })),
    ),
  };
}

/** Whether this very request was carried out before. The same id for another one is an error. */
export async function isRepeat(
  unitOfWork: UnitOfWork,
  id: string,
  fingerprint: string,
): Promise<boolean> {
  const earlier = await unitOfWork.fingerprintOf(id);
  if (earlier === undefined || earlier === fingerprint) return earlier !== undefined;
  throw new FoyerError('key-reused', message('problem.hub.keyReused'), {
    field: 'Idempotency-Key',
  });
}

/** Applies an operation, unless it has been applied before. A refusal leaves no trace. */
export async function applyOnce(
  unitOfWork: UnitOfWork,
  operation: Operation,
  context: RequestContext,
): Promise<void> {
  const { id, type, subjectId, payload } = operation;
  const { caller, now } = context;
  if (!operationRules[type].roles.includes(caller.role)) {
    throw new FoyerError(
      'forbidden',
      message('problem.hub.operationForbidden', { role: caller.role, operation: type }),
    );
  }
  // Without the time, which a station corrects when it learns that its clock was wrong.
  const fingerprint = fingerprintOf([type, subjectId, payload]);
  if (await isRepeat(unitOfWork, id, fingerprint)) return;

  await handle(unitOfWork, operation.at > now ? { ...operation, at: now } : operation, context);
  unitOfWork.markApplied(id, fingerprint);
}
