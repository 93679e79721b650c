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
import { holderMarksOf } from './erasedHolders';

/** A ticket with no name is known by who bought it. */
export function whoKey(details: AttendeePatch): string {
  if (details.name || details.email) return personKey(details);
  return `for ${personKey({ name: details.buyer, email: details.buyerEmail })} ${details.orderNumber ?? ''}`;
}

/**
 * The id of an imported ticket, which is the same on every hub of the event. It is derived from the
 * ticket's code, else from the platform's id, else from its holder. Tickets with the same key are told
 * apart by `place`, their position among those. Hubs of different versions must agree, so this never
 * changes.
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

/** An id for someone's place in an order, which stays the same when the shop gives the ticket a new code. */
export function seatIdOf(eventId: string, details: AttendeePatch): string {
  return uuidV5(Buffer.from(`order ${details.orderNumber} ${whoKey(details)}`), eventId);
}

/** Whether the id was derived from the ticket. Walk-ins, and tickets imported by format 1, have random ids. */
export const hasTicketId = ({ id }: Attendee): boolean => version(id) === 5;

/** The attendee as the file had them, before a desk's corrections. */
export const asImported = (attendee: Attendee): Attendee => ({
  ...attendee,
  ...attendee.importedAs,
});

const differ = (a?: string | null, b?: string | null): boolean => Boolean(a && b && a !== b);

/** False if the attendee's code or platform id differs from the ticket's: one person can hold two tickets. */
export function mayHoldTicket(attendee: Attendee, details: AttendeePatch): boolean {
  if (attendee.source === 'walk-in') return Boolean(details.email);
  const importedCode = (attendee.importedAs ?? attendee).ticketCode;
  return (
    !differ(importedCode, details.ticketCode) && !differ(attendee.externalId, details.externalId)
  );
}

/** The ids under which an import could bring this attendee in, and the marks that tell them from a new holder. */
export function ticketIdsOf(eventId: string, attendee: Attendee): string[] {
  const imported = asImported(attendee);
  const { name, email, externalId, source } = imported;
  const codes = union(everyCodeOf(attendee), codesOf(imported));
  const keys: AttendeePatch[] = codes.map((ticketCode) => ({ ticketCode }));
  if (externalId) keys.push({ externalId });
  // The id that comes from the name alone counts only if the ticket has no code and no platform id.
  const hasOwnKey = source === 'import' && Boolean(imported.ticketCode ?? externalId);
  if (!hasOwnKey && (email || (source === 'import' && name && !hasTicketId(attendee))))
    keys.push({ name, email });
  const seats = imported.orderNumber && name ? [seatIdOf(eventId, imported)] : [];
  return [
    ...keys.map((key) => ticketIdOf(eventId, key)),
    ...seats,
    ...holderMarksOf(eventId, attendee),
  ];
}

/**
 * Whether this attendee was imported after the hub's last restore, and no older copy of them has been
 * merged in.
 */
export function isFreshImport({ stamp, source }: Attendee, logId: string): boolean {
  return source === 'import' && isBy(stamp, logId);
}
