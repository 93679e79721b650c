import { isWithdrawn, type Attendee } from '#shared/attendees/attendee';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import type { ErasureCheck } from '../attendees/erasedHolders';
import { seatIdOf, ticketIdOf } from '../attendees/ticketIds';

/**
 * Returns a function that assigns an id to a ticket which matched no attendee. It also gives any
 * record that already has the id: a placeholder for the ticket, a record left by an undone import, or
 * an erased person's tombstone.
 */
export function createIdAssigner(
  eventId: string,
  attendees: Attendee[],
  matched: Set<Attendee>,
  erasures: ErasureCheck,
): (ticket: Ticket) => { id: string; before?: Attendee } {
  const byId = new Map(attendees.map((attendee) => [attendee.id, attendee]));
  const tombstones = new Map(
    attendees.flatMap(
      (attendee) => attendee.erased?.ticketIds.map((id) => [id, attendee] as const) ?? [],
    ),
  );
  const given = new Set<string>();
  /** The next index to try for each base id, so that many identical tickets take linear time. */
  const nextPlaces = new Map<string, number>();

  return ({ details, own }) => {
    // A row that was copied in a spreadsheet has the id of the row that it was copied from.
    const owner = own && byId.get(own.id);
    if (own && !given.has(own.id) && (!owner || isWithdrawn(owner))) {
      given.add(own.id);
      return { id: own.id, before: owner };
    }
    const { name, email, orderNumber } = details;
    const erased =
      tombstones.size > 0 &&
      ((email && tombstones.get(ticketIdOf(eventId, { name, email }))) ||
        (orderNumber && tombstones.get(seatIdOf(eventId, details))));
    if (erased) return { id: erased.id, before: erased };

    const firstId = ticketIdOf(eventId, details);
    for (let place = nextPlaces.get(firstId) ?? 0; ; place++) {
      const id = place === 0 ? firstId : ticketIdOf(eventId, details, place);
      const before = byId.get(id) ?? tombstones.get(id);
      const isTaken = before?.erased
        ? erasures.isNewHolder(details)
        : before &&
          !isWithdrawn(before) &&
          (!before.placeholder || before.mergedInto || matched.has(before));
      if (isTaken || given.has(id)) continue;
      nextPlaces.set(firstId, place + 1);
      given.add(id);
      return { id, before };
    }
  };
}
