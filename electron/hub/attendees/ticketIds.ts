import { v5 as uuidV5, version } from 'uuid';
import {
  codesOf,
  everyCodeOf,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import { union } from '#shared/merge/choose';
import { isBy } from '#shared/merge/stamp';

/** A ticket with no name is known by who bought it. */
export function whoKey(details: AttendeePatch): string {
  if (details.name || details.email) return personKey(details);
  return `for ${personKey({ name: details.buyer, email: details.buyerEmail })} ${details.orderNumber ?? ''}`;
}

/**
 * The id of an imported ticket, which is the same on every hub of the event. It follows from the
 * ticket's code, else from the platform's id, else from whose it is. Tickets with one key are told
 * apart by their `place` among those. Hubs of different versions must agree, so this never changes.
 */
export function ticketIdOf(eventId: string, details: AttendeePatch, place = 0): string {
  const { ticketCode, externalId } = details;
  const key = ticketCode
    ? `code ${ticketCode}`
    : externalId
      ? `id ${externalId}`
      : `who ${whoKey(details)}`;
  return uuidV5(Buffer.from(`${place} ${key}`), eventId);
}

/** Stands for someone's ticket in an order, whatever code the shop gives it next. */
export function seatIdOf(eventId: string, details: AttendeePatch): string {
  return uuidV5(Buffer.from(`order ${details.orderNumber} ${whoKey(details)}`), eventId);
}

/** Format 1 gave tickets random ids, as a station gives walk-ins. */
export const hasTicketId = ({ id }: Attendee): boolean => version(id) === 5;

/** The attendee as the file had them, before a desk's corrections. */
export const asImported = (attendee: Attendee): Attendee => ({
  ...attendee,
  ...attendee.importedAs,
});

const differ = (a?: string | null, b?: string | null): boolean => Boolean(a && b && a !== b);

/** One person can hold two tickets. Where the codes or the ids differ, this is another one. */
export function mayHoldTicket(attendee: Attendee, details: AttendeePatch): boolean {
  if (attendee.source === 'walk-in') return Boolean(details.email);
  const importedCode = (attendee.importedAs ?? attendee).ticketCode;
  return (
    !differ(importedCode, details.ticketCode) && !differ(attendee.externalId, details.externalId)
  );
}

/** The ids under which an import could bring this attendee in. */
export function ticketIdsOf(eventId: string, attendee: Attendee): string[] {
  const imported = asImported(attendee);
  const { name, email, externalId, source } = imported;
  const codes = union(everyCodeOf(attendee), codesOf(imported));
  const keys: AttendeePatch[] = codes.map((ticketCode) => ({ ticketCode }));
  if (externalId) keys.push({ externalId });
  // A name alone tells too little, unless the ticket has nothing else.
  const hasOwnKey = source === 'import' && Boolean(imported.ticketCode ?? externalId);
  if (!hasOwnKey && (email || (source === 'import' && name && !hasTicketId(attendee))))
    keys.push({ name, email });
  const seats = imported.orderNumber && name ? [seatIdOf(eventId, imported)] : [];
  return [...keys.map((key) => ticketIdOf(eventId, key)), ...seats];
}

/** Whether an import made this attendee since the hub was restored, and no older copy has come. */
export function isFreshImport({ stamp, source }: Attendee, logId: string): boolean {
  return source === 'import' && isBy(stamp, logId);
}
