import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { groupIdsOf, type Group } from '#shared/attendees/groups';
import { comparable, personKey } from '#shared/attendees/personKey';
import { mayBeSamePerson } from '#shared/attendees/similarNames';
import { message, type Message } from '#shared/messages/message';
import { isSameKind } from '#electron/files/mapping/columns/rememberedChoices';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import { asImported } from '../../attendees/ticketIds';

type Key = string | null | undefined;

/** Two lists that number their rows from 1 share short keys by chance. */
export const isDistinctive = (key: string): boolean => key.length >= 6;

export interface List {
  tickets: Ticket[];
  labels: string[];
  /** Whoever asks to cancel the missing takes the list for a newer export of something. */
  cancelsMissing: boolean;
}

/** How a list compares with one group. */
interface Likeness {
  group: Group;
  members: Attendee[];
  /** Undefined where either's columns are unknown, as a shop's are. */
  hasSameColumns: boolean | undefined;
}

/** Counts the rows that have one of a member's keys, and that `counts` accepts. */
function countShared(
  tickets: Ticket[],
  members: Attendee[],
  keysOf: (details: AttendeePatch, ids: Key[], member?: Attendee) => Key[],
  counts: (key: string, ticket: Ticket, member: Attendee) => boolean = () => true,
): number {
  const holders = new Map<Key, Attendee>();
  for (const member of members)
    for (const version of member.importedAs ? [member, asImported(member)] : [member])
      for (const key of keysOf(version, [member.id, member.shopTicket], member))
        if (key) holders.set(key, member);
  return tickets.filter((ticket) =>
    keysOf(ticket.details, [ticket.own?.id, ticket.shop?.link]).some((key) => {
      const member = holders.get(key);
      return key && member && counts(key, ticket, member);
    }),
  ).length;
}

/** The rows that have a member's code, platform id or order. */
function sharedTickets(tickets: Ticket[], { group, members, hasSameColumns }: Likeness): number {
  const codes = new Set(tickets.map(({ details }) => details.ticketCode?.toLowerCase()));
  return countShared(
    tickets,
    members,
    ({ ticketCode, externalId, orderNumber }, ids, member) => {
      // Where another group owns the ticket, only a further code can be this group's.
      if (member && groupIdsOf(member)[0] !== group.id)
        return member.otherCodes.map((code) => code.toLowerCase());
      return [ticketCode?.toLowerCase(), externalId, orderNumber, ...ids];
    },
    (key, { details }, member) =>
      isDistinctive(key) ||
      (hasSameColumns !== false && codes.has(key)) ||
      mayBeSamePerson(details, asImported(member)),
  );
}

/** The rows that have a member's address or name. */
function sharedPeople(tickets: Ticket[], members: Attendee[]): number {
  return countShared(tickets, members, ({ name, email, buyer, buyerEmail }) =>
    name || email
      ? [comparable(email ?? null), comparable(name ?? null)]
      : [personKey({ name: buyer, email: buyerEmail }).trim()],
  );
}

/** The group with the highest count, of those that `isEnough` accepts. */
function likest(
  candidates: Likeness[],
  count: (likeness: Likeness) => number,
  isEnough: (shared: number, likeness: Likeness) => boolean,
): (Likeness & { shared: number }) | undefined {
  return candidates
    .map((likeness) => ({ ...likeness, shared: count(likeness) }))
    .filter((each) => each.shared > 0 && isEnough(each.shared, each))
    .sort(
      (a, b) =>
        Number(b.hasSameColumns === true) - Number(a.hasSameColumns === true) ||
        b.shared - a.shared,
    )[0];
}

/** The group that a list seems to be a newer export of, or none, and why. */
export function proposeGroup(
  { tickets, labels, cancelsMissing }: List,
  attendees: Attendee[],
  groups: Group[],
): { group?: Group; reason: Message } {
  const rows = tickets.length;
  const candidates = groups.map((group): Likeness => ({
    group,
    members: attendees.filter(
      (each) => !each.placeholder && !each.erased && groupIdsOf(each).includes(group.id),
    ),
    hasSameColumns:
      group.columns.length > 0 && labels.length > 0 ? isSameKind(group.columns, labels) : undefined,
  }));

  const byTickets = likest(
    candidates,
    (likeness) => sharedTickets(tickets, likeness),
    (shared, { members, hasSameColumns }) =>
      hasSameColumns === true || shared >= Math.min(rows, members.length) / 2,
  );
  if (byTickets) {
    const { group, shared } = byTickets;
    return { group, reason: message('import.group.sameTickets', { shared, rows }) };
  }

  const hasCodes = tickets.some(({ details }) => details.ticketCode);
  const byPeople = likest(
    // A list without codes is no export of a shop, however many of its people it has. Nor is the reverse.
    candidates.filter(
      ({ members, group, hasSameColumns }) =>
        hasSameColumns === true ||
        hasCodes ===
          members.some(
            (each) =>
              groupIdsOf(each)[0] === group.id &&
              each.source === 'import' &&
              asImported(each).ticketCode,
          ),
    ),
    ({ members }) => sharedPeople(tickets, members),
    (shared, { members, hasSameColumns }) =>
      hasSameColumns === true
        ? shared >= Math.min(rows, members.length) / 2
        : shared >= Math.max(rows, cancelsMissing ? 0 : members.length) * 0.8,
  );
  if (byPeople) {
    const { group, shared } = byPeople;
    return { group, reason: message('import.group.samePeople', { shared, rows }) };
  }

  // A form's export may be imported before anyone has signed up.
  const empty = candidates.find(
    ({ members, hasSameColumns }) => hasSameColumns && members.every(({ deleted }) => deleted),
  );
  if (empty) return { group: empty.group, reason: message('import.group.sameColumns') };
  const shared = sharedPeople(
    tickets,
    attendees.filter(({ deleted }) => !deleted),
  );
  return { reason: message('import.group.otherPeople', { shared, rows }) };
}
