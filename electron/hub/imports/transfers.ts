import {
  blankDetails,
  codesOf,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { isBadgeCode, unwithdrawnCodesOf } from '#shared/attendees/deskCodes';
import { groupIdsOf } from '#shared/attendees/groups';
import { holderFields, outrankers, withOutranking } from '#shared/attendees/outranking';
import { isSamePerson } from '#shared/attendees/similarNames';
import { union } from '#shared/merge/choose';
import type { Stamp } from '#shared/merge/stamp';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import { asImported } from '../attendees/ticketIds';

// What outranks a desk's correction: the ticket has gone to someone else, or has been cancelled.

/**
 * Whether the row names someone other than the list did before, and than a desk has put in their place: by a
 * correction, or by merging the ticket's entry, one of the holder's `duplicates`, into another.
 */
export function isTransfer(current: Attendee, row: AttendeePatch, duplicates: Attendee[]): boolean {
  if (!row.name || !current.name) return false;
  return ![current, ...duplicates].some(
    (known) => isSamePerson(known, row) || isSamePerson(asImported(known), row),
  );
}

/** Refuses the former holder's badges, and the codes of the entries that were merged into theirs. */
function withoutHoldersCodes(
  ticket: Attendee,
  { details, shop }: Ticket,
  duplicates: Attendee[],
  stamp: Stamp,
): Attendee {
  const merged = duplicates.flatMap((each) => [each.id, ...codesOf(each)]);
  const isListed = (code: string): boolean =>
    code.toLowerCase() === details.ticketCode?.toLowerCase();
  // Such a shop has two codes for each ticket, and a row shows one of them.
  const isShops = (code: string): boolean =>
    Boolean(shop?.hasFurtherCode) && !isBadgeCode(code) && !merged.includes(code);
  const further = unwithdrawnCodesOf(ticket);
  const ended = [...further.filter((code) => !isShops(code)), ...merged];
  const next = { ...ticket, otherCodes: further.filter((code) => isListed(code) || isShops(code)) };

  const { ticketCode, source, stamps } = ticket;
  if (ticketCode && source === 'walk-in' && isBadgeCode(ticketCode) && !isListed(ticketCode)) {
    ended.push(ticketCode);
    next.ticketCode = details.ticketCode ?? null;
    next.otherCodes = next.otherCodes.filter((code) => !isListed(code));
    next.stamps = { ...stamps, ticketCode: stamp };
  }
  const replaced = ended.filter((code) => !isListed(code));
  return replaced.length > 0
    ? { ...next, replacedCodes: union(ticket.replacedCodes ?? [], replaced) }
    : next;
}

/** The ticket with nothing left of its former holder, ready for the new one's row. */
export function withoutHolder(
  current: Attendee,
  row: Ticket,
  duplicates: Attendee[],
  stamp: Stamp,
): Attendee {
  const ticket = withOutranking(current, outrankers.transfer, stamp);
  const blank = blankDetails();
  for (const field of holderFields) {
    Object.assign(ticket, { [field]: blank[field] });
    ticket.stamps[field] = stamp;
  }
  return withoutHoldersCodes(ticket, row, duplicates, stamp);
}

/** A speaker who hands on the ticket that they bought is still a speaker. Undefined for someone in one group. */
export function formerHolderOf(
  current: Attendee,
): { details: AttendeePatch; groupIds: string[] } | undefined {
  const [, ...groupIds] = groupIdsOf(current);
  const details = Object.fromEntries(holderFields.map((field) => [field, current[field]]));
  return groupIds.length > 0 ? { details, groupIds } : undefined;
}

/** Whether the list has not said before that the ticket is cancelled. Where that is unknown, a desk's word holds. */
export function isNewCancellation(current: Attendee, row: AttendeePatch): boolean {
  const said = current.correctedAt.status ? current.importedAs?.status : current.status;
  return (
    row.status === 'cancelled' &&
    current.status !== 'cancelled' &&
    said !== undefined &&
    said !== 'cancelled'
  );
}

export function withCancellation(current: Attendee, stamp: Stamp): Attendee {
  const ticket = withOutranking(current, outrankers.cancellation, stamp);
  return {
    ...ticket,
    status: 'cancelled',
    stamps: { ...ticket.stamps, status: stamp },
  };
}

/** Notes what the list now says of a corrected attendee, so that the next import sees what is new. */
export function withListedValues(attendee: Attendee, row: AttendeePatch, stamp: Stamp): Attendee {
  const before = attendee.importedAs;
  if (!before) return attendee;
  const { name = before.name, email = before.email, status = before.status } = row;
  const ticketCode = attendee.correctedAt.ticketCode
    ? (row.ticketCode ?? before.ticketCode)
    : attendee.ticketCode;
  const isSame =
    name === before.name &&
    email === before.email &&
    status === before.status &&
    ticketCode === before.ticketCode;
  if (isSame) return attendee;
  const importedAs = { name, email, ticketCode, ...(status && { status }) };
  return { ...attendee, importedAs, stamps: { ...attendee.stamps, importedAs: stamp } };
}
