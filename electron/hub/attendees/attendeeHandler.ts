import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { absorbed, joined, mergedAway } from '#shared/attendees/attendeeChanges';
import { applyToAttendee, type AttendeeOperation } from '#shared/attendees/attendeeOperations';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import type { Occasion } from '../operations/occasion';
import type { Ledger } from '../storage/ledger';
import { walkInKey } from '../storage/lookupKeys';
import { holderOfCode, putAttendee, survivorOf } from './attendeeStore';

export function noSuchAttendee(): FoyerError {
  return new FoyerError('not-found', 'The hub does not know this attendee.');
}

async function requireFreeCodes(ledger: Ledger, after: Attendee, before?: Attendee): Promise<void> {
  if (after.deleted) return;
  const held = before && !before.deleted ? codesOf(before) : [];
  for (const code of codesOf(after).filter((candidate) => !held.includes(candidate))) {
    const holder = await holderOfCode(ledger, code);
    if (!holder) continue;
    const message = `The ticket code ${code} already belongs to attendee number ${holder.number}.`;
    throw new FoyerError('conflict', message, { field: 'ticketCode' });
  }
}

/** Merging is refused nothing but unknown people: a merge that is already so changes nothing. */
async function merge(ledger: Ledger, duplicateId: string, keptId: string): Promise<void> {
  const duplicate = await survivorOf(ledger, duplicateId);
  const kept = await survivorOf(ledger, keptId);
  if (!duplicate || !kept) throw noSuchAttendee();
  if (duplicate.id === kept.id) return;
  putAttendee(ledger, mergedAway(duplicate, kept.id), duplicate);
  putAttendee(ledger, absorbed(kept, duplicate), kept);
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
  ledger: Ledger,
  { subjectId, payload }: OperationOf<'attendee.recover'>,
): Promise<void> {
  const copy = asNewToThisLog(payload, subjectId);
  const current = await survivorOf(ledger, subjectId);
  // The ticket may have been imported again since the restore, under another id.
  const twin =
    !current && copy.ticketCode ? await holderOfCode(ledger, copy.ticketCode) : undefined;
  putAttendee(ledger, current ? joined(current, copy) : copy, current);

  const keptId = twin?.id ?? payload.mergedInto;
  if (keptId && (await survivorOf(ledger, keptId))) await merge(ledger, subjectId, keptId);
}

async function earlierWalkIn(ledger: Ledger, attendee: Attendee): Promise<string | null> {
  const namesakes = await ledger.find('attendee', walkInKey(attendee));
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
  ledger: Ledger,
  operation: AttendeeOperation,
  { caller, now }: Occasion,
): Promise<void> {
  if (operation.type === 'attendee.recover') return recover(ledger, operation);
  if (operation.type === 'attendee.merge') {
    return merge(ledger, operation.subjectId, operation.payload.into);
  }
  if (
    operation.type === 'checkIn.record' &&
    operation.payload.override &&
    !deskRoles.includes(caller.role)
  ) {
    throw new FoyerError('forbidden', 'Only a registrar may overrule a verdict.');
  }

  const current = await survivorOf(ledger, operation.subjectId);
  const basis = current && withoutFutureCorrections(current, now);
  const next = applyToAttendee(basis, operation, { station: caller });
  if (!next) throw noSuchAttendee();
  await requireFreeCodes(ledger, next, current);

  const isUnchecked =
    !current && operation.type === 'attendee.create' && !operation.payload.someoneElse;
  const duplicateOf = isUnchecked ? await earlierWalkIn(ledger, next) : next.duplicateOf;
  putAttendee(ledger, { ...next, duplicateOf }, current);
}
