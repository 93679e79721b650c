import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { comparable } from '#shared/attendees/personKey';
import type { Ticket } from '#electron/files/mapping/readTickets';
import { asImported, mayHoldTicket, whoKey } from '../attendees/ticketIds';

/** One way of recognising a ticket. An attendee can have several keys, and a ticket one or none. */
interface Pass {
  ofAttendee(attendee: Attendee): (string | null | undefined)[];
  ofTicket(ticket: Ticket): string | null | undefined;
  allows?(attendee: Attendee, ticket: Ticket): boolean;
}

/** The attendee as they are now, and as the file had them before a desk's correction. */
function versionsOf(attendee: Attendee): AttendeePatch[] {
  // These are blank, and would match any ticket that is not assigned.
  if (attendee.erased || (attendee.placeholder && !attendee.name)) return [];
  return attendee.importedAs ? [attendee, asImported(attendee)] : [attendee];
}

const fullKey = (details: AttendeePatch): string =>
  `${whoKey(details)} ${comparable(details.company ?? null)} ${comparable(details.ticketType ?? null)}`;

/** Someone whose own ticket is in the file waits for that row, and takes no merged duplicate's. */
function codesToMatch(attendee: Attendee, codesInFile: Set<unknown>): string[] {
  const own = [attendee.ticketCode ?? [], attendee.importedAs?.ticketCode ?? []].flat();
  return own.some((code) => codesInFile.has(code)) ? own : [...own, ...attendee.otherCodes];
}

const passesFor = (codesInFile: Set<unknown>): Pass[] => [
  { ofAttendee: ({ id }) => [id], ofTicket: ({ own }) => own?.id },
  {
    ofAttendee: (attendee) => codesToMatch(attendee, codesInFile),
    ofTicket: ({ details }) => details.ticketCode,
  },
  { ofAttendee: ({ externalId }) => [externalId], ofTicket: ({ details }) => details.externalId },
  // First with company and ticket type, so that two people of one name do not swap places.
  ...[fullKey, whoKey].map((keyOf): Pass => ({
    ofAttendee: (attendee) => versionsOf(attendee).map(keyOf),
    // Foyer's own export says who each row is, so there is nothing to infer.
    ofTicket: ({ details, own }) => (own ? null : keyOf(details)),
    allows: (attendee, { details }) => mayHoldTicket(attendee, details),
  })),
];

/** Pairs tickets with the attendees that they already are. Nobody is paired twice. */
export function matchTickets(tickets: Ticket[], attendees: Attendee[]): Map<Ticket, Attendee> {
  const matches = new Map<Ticket, Attendee>();
  const claimed = new Set<Attendee>();
  // Those on the list come before the deleted, who may have held the same code.
  const candidates = attendees.toSorted((a, b) => Number(a.deleted) - Number(b.deleted));
  const passes = passesFor(new Set(tickets.map(({ details }) => details.ticketCode)));

  for (const { ofAttendee, ofTicket, allows = () => true } of passes) {
    if (matches.size === tickets.length || claimed.size === attendees.length) break;
    const byKey = new Map<string, Set<Attendee>>();
    for (const attendee of candidates) {
      if (claimed.has(attendee)) continue;
      for (const key of ofAttendee(attendee))
        if (key) byKey.set(key, (byKey.get(key) ?? new Set<Attendee>()).add(attendee));
    }
    for (const ticket of tickets) {
      const holders = matches.has(ticket) ? undefined : byKey.get(ofTicket(ticket) ?? '');
      for (const attendee of holders ?? []) {
        if (claimed.has(attendee) || !allows(attendee, ticket)) continue;
        matches.set(ticket, attendee);
        claimed.add(attendee);
        holders?.delete(attendee);
        break;
      }
    }
  }
  return matches;
}
