import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { comparable } from '#shared/attendees/personKey';
import type { Ticket } from '#electron/files/mapping/rows/ticket';

type Pair = [Ticket, Attendee];
type Allows = (pair: Pair) => boolean;

/** How much each equal field adds to a pair's similarity. The status counts least, because it changes. */
const weights = { orderNumber: 8, ticketType: 4, company: 2, buyer: 2, status: 1 } as const;
const weightOfExtra = 2;
const maxComparisons = 10_000;

const fields = Object.keys(weights) as (keyof typeof weights)[];

function similarity([{ details, arrival }, attendee]: Pair): number {
  const same = fields.filter(
    (field) => details[field] && comparable(details[field]) === comparable(attendee[field]),
  );
  const sameExtras = Object.entries(details.extras ?? {}).filter(
    ([header, value]) => value && attendee.extras[header] === value,
  );
  return (
    same.reduce((sum, field) => sum + weights[field], 0) +
    sameExtras.length * weightOfExtra +
    (arrival && attendee.checkIns.length > 0 ? 0.5 : 0)
  );
}

function bestPairs(tickets: Ticket[], attendees: Attendee[], allows: Allows): Pair[] {
  const taken = new Set<Ticket | Attendee>();
  // With fewer rows than attendees, deleted attendees are matched last. Otherwise they keep their own
  // rows.
  const deletedPenalty = tickets.length < attendees.length ? 1_000 : 0;
  return tickets
    .flatMap((ticket) => attendees.map((attendee): Pair => [ticket, attendee]))
    .filter(allows)
    .map((pair) => ({ pair, rank: similarity(pair) - (pair[1].deleted ? deletedPenalty : 0) }))
    .sort((a, b) => b.rank - a.rank)
    .flatMap(({ pair }) => {
      if (pair.some((side) => taken.has(side))) return [];
      for (const side of pair) taken.add(side);
      return [pair];
    });
}

/** A faster pairing for large groups: by type and status, then by type, then in order. */
function pairsInBulk(tickets: Ticket[], attendees: Attendee[], allows: Allows): Pair[] {
  const pairs = new Map<Ticket, Attendee>();
  const free = new Set(attendees);
  for (const by of [['ticketType', 'status'], ['ticketType'], []] as const) {
    const kindOf = (details: AttendeePatch): string => by.map((field) => details[field]).join();
    const kinds = new Map<string, Set<Attendee>>();
    for (const attendee of free)
      kinds.set(
        kindOf(attendee),
        (kinds.get(kindOf(attendee)) ?? new Set<Attendee>()).add(attendee),
      );
    for (const ticket of tickets.filter((each) => !pairs.has(each))) {
      const alike = kinds.get(kindOf(ticket.details)) ?? new Set();
      for (const attendee of alike) {
        if (!allows([ticket, attendee])) continue;
        pairs.set(ticket, attendee);
        for (const set of [alike, free]) set.delete(attendee);
        break;
      }
    }
  }
  return [...pairs];
}

/** Pairs tickets and attendees that share a key, most similar first. Ties go by order. */
export function pairByContents(tickets: Ticket[], attendees: Attendee[], allows: Allows): Pair[] {
  const comparisons = tickets.length * attendees.length;
  if (comparisons === 1) return [[tickets[0], attendees[0]] as Pair].filter(allows);
  return (comparisons > maxComparisons ? pairsInBulk : bestPairs)(tickets, attendees, allows);
}
