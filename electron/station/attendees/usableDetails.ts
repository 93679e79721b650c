import { everyCodeOf, type Attendee, type AttendeePatch } from '#shared/attendees/attendee';
import { message, type Message } from '#shared/messages/message';
import { isAddress } from '#shared/protocol/fields';
import { FoyerError } from '#shared/protocol/problem';
import type { AttendeeDirectory } from '../storage/attendeeDirectory';

export function codeTakenBy({ name }: Attendee, code: string): FoyerError {
  const reason =
    name === null
      ? message('problem.attendee.codeTakenByTicket', { code })
      : message('problem.attendee.codeTakenByName', { code, name });
  return new FoyerError('conflict', reason, { field: 'ticketCode' });
}

/**
 * Refuses slips in what a desk has typed. It is stricter than the hub, which must take a shop's tickets
 * without a name, and codes that differ only in case.
 */
export function requireUsableDetails(
  { name, email, ticketCode }: AttendeePatch,
  directory: Pick<AttendeeDirectory, 'everWithCode'>,
  ownId?: string,
): void {
  const subjectOf = (field: string): { subject: Message } => ({
    subject: message('problem.input.field', { field }),
  });
  if (name === null)
    throw new FoyerError('invalid', message('problem.input.required', subjectOf('name')), {
      field: 'name',
    });
  if (email && !isAddress(email))
    throw new FoyerError('invalid', message('problem.input.notEmail', subjectOf('email')), {
      field: 'email',
    });
  if (!ticketCode) return;

  // A scan ignores case, since Caps Lock changes it, and a replaced code must go on saying so.
  for (const other of directory.everWithCode(ticketCode)) {
    const same = everyCodeOf(other).find((code) => code.toLowerCase() === ticketCode.toLowerCase());
    if (same && other.id !== ownId) throw codeTakenBy(other, same);
  }
}
