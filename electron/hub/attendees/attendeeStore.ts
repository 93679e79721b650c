import { holderAmong, type CodeHolder } from '#shared/attendees/codeHolder';
import { codesOf, createPlaceholder, type Attendee } from '#shared/attendees/attendee';
import { withColumnsFollowing, withDuplicate } from '#shared/attendees/attendeeChanges';
import { withoutAimPrefix } from '#shared/scanning/codeCandidates';
import { codeKey } from '../storage/lookupKeys';
import type { UnitOfWork } from '../storage/unitOfWork';

/** Stores an attendee, giving them and their facts the numbers that they lack. */
export function putAttendee(
  unitOfWork: UnitOfWork,
  attendee: Attendee,
  before?: Attendee,
): Attendee {
  const numbered = {
    ...attendee,
    number:
      attendee.number ??
      (attendee.placeholder || attendee.erased ? null : unitOfWork.nextNumber('attendees')),
    checkIns: attendee.checkIns.map((fact) =>
      fact.number === null ? { ...fact, number: unitOfWork.nextNumber('check_ins') } : fact,
    ),
  };
  unitOfWork.put('attendee', numbered, before);
  return numbered;
}

/**
 * Stores an attendee. If they are a merged duplicate, their new check-ins and codes also go to the
 * attendee who was kept.
 */
export async function saveAttendee(
  unitOfWork: UnitOfWork,
  attendee: Attendee,
  before?: Attendee,
): Promise<void> {
  const saved = putAttendee(unitOfWork, attendee, before);
  if (!saved.mergedInto) return;
  const kept = await unitOfWork.get('attendee', saved.mergedInto);
  const joined = withDuplicate(kept ?? createPlaceholder(saved.mergedInto), saved);
  // A desk that was offline may have corrected a column before the merge.
  const next =
    before?.mergedInto && !saved.sameTicket ? withColumnsFollowing(joined, saved, before) : joined;
  await saveAttendee(unitOfWork, next, kept);
}

/** The attendee with this id, or the one that they were merged into. */
export async function survivorOf(
  unitOfWork: UnitOfWork,
  id: string,
): Promise<Attendee | undefined> {
  const attendee = await unitOfWork.get('attendee', id);
  return attendee?.mergedInto ? survivorOf(unitOfWork, attendee.mergedInto) : attendee;
}

/** The attendees whom exactly this code admits. There are several only where two hubs each gave it out. */
export async function holdersOfCode(unitOfWork: UnitOfWork, code: string): Promise<Attendee[]> {
  const candidates = await unitOfWork.find('attendee', codeKey(code));
  return candidates.filter((attendee) => codesOf(attendee).includes(code));
}

/** The attendee whom a scanned or typed code stands for. */
export async function meantByCode(
  unitOfWork: UnitOfWork,
  code: string,
): Promise<CodeHolder | undefined> {
  const holder = holderAmong(await unitOfWork.find('attendee', codeKey(code)), code);
  const bare = withoutAimPrefix(code);
  return holder ?? (bare === code ? undefined : meantByCode(unitOfWork, bare));
}
