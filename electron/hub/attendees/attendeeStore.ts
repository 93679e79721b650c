import type { Attendee } from '#shared/attendees/attendee';
import type { UnitOfWork } from '../storage/unitOfWork';
import { codeKey } from '../storage/lookupKeys';

/** Stores an attendee, giving them and their facts the numbers that they lack. */
export function putAttendee(unitOfWork: UnitOfWork, attendee: Attendee, before?: Attendee): void {
  const numbered = {
    ...attendee,
    number: attendee.number ?? unitOfWork.nextNumber('attendees'),
    checkIns: attendee.checkIns.map((fact) =>
      fact.number === null ? { ...fact, number: unitOfWork.nextNumber('check_ins') } : fact,
    ),
  };
  unitOfWork.put('attendee', numbered, before);
}

/** The attendee with this id, or the one that they were merged into. */
export async function survivorOf(
  unitOfWork: UnitOfWork,
  id: string,
): Promise<Attendee | undefined> {
  const attendee = await unitOfWork.get('attendee', id);
  return attendee?.mergedInto ? survivorOf(unitOfWork, attendee.mergedInto) : attendee;
}

export async function holderOfCode(
  unitOfWork: UnitOfWork,
  code: string,
): Promise<Attendee | undefined> {
  return (await unitOfWork.find('attendee', codeKey(code)))[0];
}
