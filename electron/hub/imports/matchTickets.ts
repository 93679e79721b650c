import {
  isWithdrawn,
  replacedCodesOf,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { groupIdsOf } from '#shared/attendees/groups';
import { comparable } from '#shared/attendees/personKey';
import { isSamePerson, mayBeSamePerson } from '#shared/attendees/similarNames';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import { asImported, mayHoldTicket, whoKey } from '../attendees/ticketIds';
import { groupedBy, type Key } from './groupedBy';
import { isDistinctive } from './groups/proposeGroup';
import { pairByContents } from './pairByContents';
import { pairCorrectedRows } from './pairCorrectedRows';

/** One way of recognising a ticket. An attendee can have several keys, and a ticket one or none. */
interface MatchRule {
  ofAttendee(attendee: Attendee): Key[];
  ofTicket(ticket: Ticket): Key;
  allows?(attendee: Attendee, ticket: Ticket): boolean;
  /** The key counts only where one ticket and one attendee have it. */
  mustBeUnique?: boolean;
}

/** The attendee's current details, and their imported details from before any desk's correction. */
function versionsOf(attendee: Attendee): AttendeePatch[] {
  // Erased attendees and nameless placeholders are blank, and would match any unassigned ticket.
  if (attendee.erased || (attendee.placeholder && !attendee.name)) return [];
  const versions = attendee.importedAs ? [attendee, asImported(attendee)] : [attendee];
  // Format 1 imported words such as "anonymous" as addresses.
  return versions.map((each) =>
    each.email?.includes('@') === false ? { ...each, email: null } : each,
  );
}

const ownCodesOf = ({ ticketCode, importedAs }: Attendee): string[] =>
  [ticketCode ?? [], importedAs?.ticketCode ?? []].flat();

const seatKey = (details: AttendeePatch): Key =>
  details.orderNumber && `${details.orderNumber} ${whoKey(details)}`;

/** Different shop ids mean different tickets, however alike their details are. */
const isOtherShopTicket = ({ shopTicket }: Attendee, { shop }: Ticket): boolean =>
  Boolean(shopTicket && shop && shopTicket !== shop.link);

function matchRulesFor(tickets: Ticket[], groupId: string): MatchRule[] {
  const isOthers = (attendee: Attendee): boolean =>
    !attendee.placeholder && (groupIdsOf(attendee)[0] ?? groupId) !== groupId;
  const isMember = (attendee: Attendee): boolean => groupIdsOf(attendee).includes(groupId);
  /** Another group's code or id may be the same by chance, or have gone to someone else since. */
  const hasSameHolder = (attendee: Attendee, { details, shop }: Ticket): boolean =>
    !isOthers(attendee) ||
    Boolean(shop && isDistinctive(details.ticketCode ?? '')) ||
    versionsOf(attendee).some((version) => mayBeSamePerson(version, details));
  const codesInFile = new Set(tickets.map(({ details }) => details.ticketCode));
  const isInFile = (attendee: Attendee): boolean =>
    ownCodesOf(attendee).some((code) => codesInFile.has(code));
  // An attendee whose own code is in the file matches only that row, not the row of a merged
  // duplicate.
  const codesToMatch = (attendee: Attendee): string[] =>
    isInFile(attendee) ? ownCodesOf(attendee) : [...ownCodesOf(attendee), ...attendee.otherCodes];
  const codeOf = ({ details }: Ticket): Key => details.ticketCode;

  return [
    { ofAttendee: ({ id }) => [id], ofTicket: ({ own }) => own?.id },
    { ofAttendee: ({ shopTicket }) => [shopTicket], ofTicket: ({ shop }) => shop?.link },
    { ofAttendee: codesToMatch, ofTicket: codeOf, allows: hasSameHolder },
    {
      ofAttendee: (attendee) => codesToMatch(attendee).map((code) => code.toLowerCase()),
      ofTicket: (ticket) => codeOf(ticket)?.toLowerCase(),
      allows: hasSameHolder,
      mustBeUnique: true,
    },
    {
      ofAttendee: ({ externalId }) => [externalId],
      ofTicket: ({ details }) => details.externalId,
      allows: (attendee, { details }) => !isOthers(attendee) || isSamePerson(attendee, details),
    },
    // An earlier import may have stored the ticket code as the external id.
    {
      ofAttendee: ({ ticketCode, externalId }) => [ticketCode ? null : externalId],
      ofTicket: codeOf,
      allows: hasSameHolder,
    },
    { ofAttendee: replacedCodesOf, ofTicket: codeOf, allows: hasSameHolder },
    // The code was reissued: the same order and person, whose old code the file no longer has.
    {
      ofAttendee: (attendee) =>
        attendee.ticketCode && !attendee.mergedInto ? versionsOf(attendee).map(seatKey) : [],
      ofTicket: ({ details, own }) => (own || !details.ticketCode ? null : seatKey(details)),
      allows: (attendee, ticket) => !isInFile(attendee) && !isOtherShopTicket(attendee, ticket),
    },
    {
      ofAttendee: (attendee) => (isOthers(attendee) ? [] : versionsOf(attendee).map(whoKey)),
      // Rows of Foyer's own export have ids, so they are never matched by name or e-mail.
      ofTicket: ({ details, own, shop }) => (own || shop?.onlyIfKnown ? null : whoKey(details)),
      allows: (attendee, ticket) =>
        mayHoldTicket(
          attendee,
          ticket.shop?.hasFurtherCode ? { ...ticket.details, ticketCode: null } : ticket.details,
        ) && !isOtherShopTicket(attendee, ticket),
    },
    // Someone whom the group has joined before.
    {
      ofAttendee: (attendee) =>
        isOthers(attendee) && isMember(attendee)
          ? versionsOf(attendee).flatMap(({ name, email }) => [
              whoKey({ name, email }),
              whoKey({ name }),
            ])
          : [],
      ofTicket: ({ details, own }) => (own || !details.name ? null : whoKey(details)),
    },
    // Someone from another group. A name alone is not enough, and nor is an address that a family shares.
    {
      ofAttendee: (attendee) =>
        isOthers(attendee)
          ? versionsOf(attendee).map(({ email }) => comparable(email ?? null))
          : [],
      ofTicket: ({ details, own, shop }) =>
        own || shop?.onlyIfKnown ? null : comparable(details.email ?? null),
      allows: (attendee, { details }) =>
        versionsOf(attendee).some((version) => isSamePerson(version, details)),
    },
  ];
}

/** Matches a group's tickets to existing attendees, one to one. */
export function matchTickets(
  tickets: Ticket[],
  everyone: Attendee[],
  groupId: string,
): Map<Ticket, Attendee> {
  const matches = new Map<Ticket, Attendee>();
  const attendees = everyone.filter((attendee) => !isWithdrawn(attendee));
  const [unmatched, unclaimed] = [new Set(tickets), new Set(attendees)];

  for (const { ofAttendee, ofTicket, allows = () => true, mustBeUnique } of matchRulesFor(
    tickets,
    groupId,
  )) {
    if (unmatched.size === 0 || unclaimed.size === 0) break;
    // Uniqueness is judged among all tickets and attendees, including those already matched.
    const rows = groupedBy(mustBeUnique ? tickets : unmatched, (ticket) => [ofTicket(ticket)]);
    if (rows.size === 0) continue;
    for (const [key, holders] of groupedBy(mustBeUnique ? attendees : unclaimed, ofAttendee)) {
      const sharing = rows.get(key);
      if (!sharing || (mustBeUnique && sharing.length + holders.length > 2)) continue;
      const pairs = pairByContents(
        sharing.filter((ticket) => unmatched.has(ticket)),
        holders.filter((attendee) => unclaimed.has(attendee)),
        ([ticket, attendee]) => allows(attendee, ticket),
      );
      for (const [ticket, attendee] of pairs) {
        matches.set(ticket, attendee);
        unmatched.delete(ticket);
        unclaimed.delete(attendee);
      }
    }
  }
  const members = [...unclaimed].filter((each) => groupIdsOf(each).includes(groupId));
  for (const [ticket, member] of pairCorrectedRows([...unmatched], members, groupId))
    matches.set(ticket, member);
  return matches;
}
