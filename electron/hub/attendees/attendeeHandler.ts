import {
  codesOf,
  createPlaceholder,
  createTombstone,
  type Attendee,
  type AttendeeEdit,
} from '#shared/attendees/attendee';
import { withEntry } from '#shared/attendees/attendeeChanges';
import {
  applyToAttendee,
  deedOf,
  type AttendeeOperation,
} from '#shared/attendees/attendeeOperations';
import { hasTooManyColumns, withCells } from '#shared/attendees/correctedColumns';
import { message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import { subjectsOf, type OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import type { RequestContext } from '../http/requestContext';
import { walkInKey } from '../storage/lookupKeys';
import type { UnitOfWork } from '../storage/unitOfWork';
import { holdersOfCode, saveAttendee, survivorOf } from './attendeeStore';
import { erase } from './erase';
import { asKioskRegistration, requireKioskCorrection } from './kioskRegistration';
import { flagSharedCode, mergeDuplicates } from './mergeDuplicates';
import { requirePhoneMay } from './phoneCheckIn';

export function noSuchAttendee(): FoyerError {
  return new FoyerError('not-found', message('problem.attendee.unknown'));
}

async function requireFreeCodes(
  unitOfWork: UnitOfWork,
  after: Attendee,
  before?: Attendee,
): Promise<void> {
  if (after.deleted && !after.mergedInto) return;
  const owner = (await survivorOf(unitOfWork, after.id)) ?? after;
  const held = before && (!before.deleted || before.mergedInto) ? codesOf(before) : [];
  for (const code of codesOf(after).filter((candidate) => !held.includes(candidate))) {
    const [holder] = await holdersOfCode(unitOfWork, code);
    if (!holder || holder.id === owner.id) continue;
    throw new FoyerError(
      'conflict',
      message('problem.attendee.codeTakenByNumber', { code, number: String(holder.number) }),
      { field: 'ticketCode' },
    );
  }
}

function requireRoomFor({ columns, extras }: AttendeeEdit, attendee: Attendee): void {
  if (!columns || !hasTooManyColumns({ extras: withCells(extras ?? attendee.extras, columns) }))
    return;
  const tooMany = message('problem.input.tooManyEntries', {
    subject: 'columns',
    max: limits.extraColumns,
  });
  throw new FoyerError('invalid', tooMany, { field: 'columns' });
}

async function earlierWalkIn(unitOfWork: UnitOfWork, attendee: Attendee): Promise<string | null> {
  const namesakes = await unitOfWork.find('attendee', walkInKey(attendee));
  return namesakes.sort((a, b) => (a.number ?? 0) - (b.number ?? 0))[0]?.id ?? null;
}

async function requireKnown(unitOfWork: UnitOfWork, id: string): Promise<Attendee> {
  const attendee = await unitOfWork.get('attendee', id);
  if (!attendee || (attendee.placeholder && !attendee.mergedInto)) throw noSuchAttendee();
  return attendee;
}

async function register(
  unitOfWork: UnitOfWork,
  requested: Stamped<OperationOf<'attendee.create'>>,
  { caller }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('attendee', requested.subjectId);
  if (current && !current.placeholder) return;
  const operation = deskRoles.includes(caller.role)
    ? requested
    : await asKioskRegistration(unitOfWork, requested);
  const next = applyToAttendee(current, operation, { station: caller }) as Attendee;
  await requireFreeCodes(unitOfWork, next, current);
  const duplicateOf = operation.payload.someoneElse ? null : await earlierWalkIn(unitOfWork, next);
  await saveAttendee(unitOfWork, { ...next, duplicateOf }, current);
}

async function mergeByHand(
  unitOfWork: UnitOfWork,
  operation: Stamped<OperationOf<'attendee.merge'>>,
  { caller }: RequestContext,
): Promise<void> {
  const { subjectId, payload, stamp } = operation;
  for (const id of subjectsOf(operation)) await requireKnown(unitOfWork, id);
  await mergeDuplicates(unitOfWork, subjectId, payload.into, stamp);
  const kept = await survivorOf(unitOfWork, payload.into);
  const entry = { ...deedOf(operation, { station: caller }), kind: 'merged' } as const;
  if (kept) await saveAttendee(unitOfWork, withEntry(kept, entry), kept);
}

/**
 * A check-in is never refused for its verdict, nor because the hub does not know the attendee. The
 * person has been let in already, so the fact is kept, and `conflictsOf` flags it. The same goes for money
 * that was taken, and for a badge that was printed.
 */
export async function handleAttendeeOperation(
  unitOfWork: UnitOfWork,
  operation: Stamped<Exclude<AttendeeOperation, { type: 'attendee.recover' }>>,
  context: RequestContext,
): Promise<void> {
  const { subjectId } = operation;
  const { caller } = context;
  if (
    caller.role === 'door' &&
    (operation.type === 'checkIn.record' || operation.type === 'checkIn.undo')
  )
    await requirePhoneMay(unitOfWork, operation, caller);
  switch (operation.type) {
    case 'attendee.create':
      return register(unitOfWork, operation, context);
    case 'attendee.erase':
      return erase(unitOfWork, createTombstone(subjectId, null, []), context.now);
    case 'attendee.merge':
      return mergeByHand(unitOfWork, operation, context);
    case 'checkIn.record':
      if (operation.payload.override && !deskRoles.includes(caller.role)) {
        throw new FoyerError('forbidden', message('problem.checkIn.mayNotOverrule'));
      }
      break;
    case 'checkIn.undo':
    case 'attendee.review':
    case 'attendee.pay':
    case 'attendee.takeBackPayment':
    case 'attendee.print':
      break;
    default:
      if (operation.type === 'attendee.update' && !deskRoles.includes(caller.role))
        await requireKioskCorrection(unitOfWork, operation, caller.id);
      await requireKnown(unitOfWork, subjectId);
  }

  // A merge has moved the payment to the entry that was kept, whose status may rest on it.
  const current =
    (operation.type === 'attendee.takeBackPayment' && (await survivorOf(unitOfWork, subjectId))) ||
    (await unitOfWork.get('attendee', subjectId));
  if (current && operation.type === 'attendee.update') requireRoomFor(operation.payload, current);
  const next = applyToAttendee(current ?? createPlaceholder(subjectId), operation, {
    station: caller,
  }) as Attendee;
  // A check-in or a payment puts someone whose import was undone back on the list, even if another attendee
  // now has their code.
  const isBack =
    (operation.type === 'checkIn.record' || operation.type === 'attendee.pay') &&
    current?.deleted &&
    !next.deleted;
  if (!isBack) await requireFreeCodes(unitOfWork, next, current);
  await saveAttendee(unitOfWork, next, current);
  if (isBack) await flagSharedCode(unitOfWork, subjectId);
}
