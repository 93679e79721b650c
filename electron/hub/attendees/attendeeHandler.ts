import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { absorbed, joined, mergedAway } from '#shared/attendees/attendeeChanges';
import { applyToAttendee, type AttendeeOperation } from '#shared/attendees/attendeeOperations';
import { message } from '#shared/messages/message';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import type { RequestContext } from '../http/requestContext';
import { walkInKey } from '../storage/lookupKeys';
import type { UnitOfWork } from '../storage/unitOfWork';
import { holderOfCode, putAttendee, survivorOf } from './attendeeStore';

export function noSuchAttendee(): FoyerError {
  return new FoyerError('not-found', message('problem.attendee.unknown'));
}

async function requireFreeCodes(
  unitOfWork: UnitOfWork,
  after: Attendee,
  before?: Attendee,
): Promise<void> {
  if (after.deleted) return;
  const held = before && !before.deleted ? codesOf(before) : [];
  for (const code of codesOf(after).filter((candidate) => !held.includes(candidate))) {
    const holder = await holderOfCode(unitOfWork, code);
    if (!holder) continue;
    throw new FoyerError(
      'conflict',
      message('problem.attendee.codeTakenByNumber', { code, number: String(holder.number) }),
      { field: 'ticketCode' },
    );
  }
}

/** Merging is refused nothing but unknown people: a merge that is already so changes nothing. */
async function merge(unitOfWork: UnitOfWork, duplicateId: string, keptId: string): Promise<void> {
  const duplicate = await survivorOf(unitOfWork, duplicateId);
  const kept = await survivorOf(unitOfWork, keptId);
  if (!duplicate || !kept) throw noSuchAttendee();
  if (duplicate.id === kept.id) return;
  putAttendee(unitOfWork, mergedAway(duplicate, kept.id), duplicate);
  putAttendee(unitOfWork, absorbed(kept, duplicate), kept);
}

/** The numbers in a desk's copy came from the log that was lost, and may since have been reused. */
function asNewToThisLog(copy: Attendee, id: string): Attendee {
  return {
    ...copy,
    id,
    number: null,
    checkIns: copy.checkIns.map((fact) => ({ ...fact, number: null })),
    deleted: copy.deleted && !copy.mergedInto,
    mergedInto: null,
    otherCodes: [],
  };
}

async function recover(
  unitOfWork: UnitOfWork,
  { subjectId, payload }: OperationOf<'attendee.recover'>,
): Promise<void> {
  const copy = asNewToThisLog(payload, subjectId);
  const current = await survivorOf(unitOfWork, subjectId);
  // The ticket may have been imported again since the restore, under another id.
  const twin =
    !current && copy.ticketCode ? await holderOfCode(unitOfWork, copy.ticketCode) : undefined;
  putAttendee(unitOfWork, current ? joined(current, copy) : copy, current);

  const keptId = twin?.id ?? payload.mergedInto;
  if (keptId && (await survivorOf(unitOfWork, keptId))) await merge(unitOfWork, subjectId, keptId);
}

async function earlierWalkIn(unitOfWork: UnitOfWork, attendee: Attendee): Promise<string | null> {
  const namesakes = await unitOfWork.find('attendee', walkInKey(attendee));
  return namesakes.sort((a, b) => (a.number ?? 0) - (b.number ?? 0))[0]?.id ?? null;
}

/** After the hub's own clock is set back, a change dated in the future must not win for hours. */
function withoutFutureCorrections(attendee: Attendee, now: string): Attendee {
  const past = Object.entries(attendee.correctedAt).filter(([, at]) => at <= now);
  return { ...attendee, correctedAt: Object.fromEntries(past) };
}

/**
 * A check-in is never refused for its verdict. The person has been let in already, so the fact is
 * kept, and `conflictsOf` flags it.
 */
export async function handleAttendeeOperation(
  unitOfWork: UnitOfWork,
  operation: AttendeeOperation,
  { caller, now }: RequestContext,
): Promise<void> {
  if (operation.type === 'attendee.recover') return recover(unitOfWork, operation);
  if (operation.type === 'attendee.merge') {
    return merge(unitOfWork, operation.subjectId, operation.payload.into);
  }
  if (
    operation.type === 'checkIn.record' &&
    operation.payload.override &&
    !deskRoles.includes(caller.role)
  ) {
    throw new FoyerError('forbidden', message('problem.checkIn.mayNotOverrule'));
  }

  const current = await survivorOf(unitOfWork, operation.subjectId);
  const basis = current && withoutFutureCorrections(current, now);
  const next = applyToAttendee(basis, operation, { station: caller });
  if (!next) throw noSuchAttendee();
  await requireFreeCodes(unitOfWork, next, current);

  const isUnchecked =
    !current && operation.type === 'attendee.create' && !operation.payload.someoneElse;
  const duplicateOf = isUnchecked ? await earlierWalkIn(unitOfWork, next) : next.duplicateOf;
  putAttendee(unitOfWork, { ...next, duplicateOf }, current);
}
