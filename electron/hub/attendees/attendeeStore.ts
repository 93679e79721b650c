import type { Attendee } from '#shared/attendees/attendee';
import type { Ledger } from '../storage/ledger';
import { codeKey } from '../storage/lookupKeys';

/** Stores an attendee, giving them and their facts the numbers that they lack. */
export function putAttendee(ledger: Ledger, attendee: Attendee, before?: Attendee): void {
  const numbered = {
    ...attendee,
    number: attendee.number ?? ledger.nextNumber('attendees'),
    checkIns: attendee.checkIns.map((fact) =>
      fact.number === null ? { ...fact, number: ledger.nextNumber('check_ins') } : fact,
    ),
  };
  ledger.put('attendee', numbered, before);
}

/** The attendee with this id, or the one that they were merged into. */
export async function survivorOf(ledger: Ledger, id: string): Promise<Attendee | undefined> {
  const attendee = await ledger.get('attendee', id);
  return attendee?.mergedInto ? survivorOf(ledger, attendee.mergedInto) : attendee;
}

export async function holderOfCode(ledger: Ledger, code: string): Promise<Attendee | undefined> {
  return (await ledger.find('attendee', codeKey(code)))[0];
}
