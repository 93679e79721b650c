import { codesOf, isWithdrawn, type Attendee } from '#shared/attendees/attendee';
import { hasTooManyColumns } from '#shared/attendees/correctedColumns';
import { groupIdsOf } from '#shared/attendees/groups';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import { survivorIn } from '#shared/attendees/survivorIn';
import type { RowOutcome } from '#shared/imports/importReport';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { message, type Message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import { createFindings } from '#electron/files/mapping/rows/findings';
import { skippedRow, type Ticket } from '#electron/files/mapping/rows/ticket';
import type { FileReading } from '#electron/files/readAttendeeFile';
import { unusable } from '#electron/files/reading/workbook';
import { createErasureCheck } from '../attendees/erasedHolders';
import { createIdAssigner } from './assignTicketIds';
import { changedFieldsOf } from './changedFields';
import { chooseGroup, type ChosenGroup, type GroupRequest } from './groups/chooseGroup';
import { asOwnedBy, codesHandedOn, joinedAttendee, withGroupIds } from './groups/joinGroup';
import { groupNamed } from './groups/knownGroups';
import { createLookalikeFinder } from './groups/offerMerges';
import { createDuplicateFinder } from './holdersDuplicates';
import { newAttendee, reimported, updatedAttendee, withArrival } from './importedChanges';
import { changedRow, stampAbove, type ImportContext, type ImportPlan } from './importPlan';
import { matchTickets } from './matchTickets';
import { missingFrom, withMissingCancelled } from './missingPeople';
import { planArrivals } from './planArrivals';
import { withShopPassages } from './shopPassages';
import { formerHolderOf, isTransfer } from './transfers';

function skipReasonFor({ erased, mergedInto }: Attendee): Message {
  return message(`import.reason.${erased ? 'erased' : mergedInto ? 'merged' : 'deleted'}`);
}

/** Where a desk has merged a group's entry into another group's, the row goes to the entry that was kept. */
function followMerges(
  matches: Map<Ticket, Attendee>,
  attendees: Attendee[],
  groupId: string,
): void {
  const merged = [...matches].filter(([, { mergedInto }]) => mergedInto);
  if (merged.length === 0) return;
  const byId = new Map(attendees.map((attendee) => [attendee.id, attendee]));
  const taken = new Set(matches.values());
  for (const [ticket, { id }] of merged) {
    const kept = survivorIn((each) => byId.get(each), id);
    if (!kept || kept.deleted || taken.has(kept) || groupIdsOf(kept)[0] === groupId) continue;
    matches.set(ticket, kept);
    taken.add(kept);
  }
}

/** The row with its group's type, unless it or the attendee has one of their own. */
function withGroupsType(
  ticket: Ticket,
  { group, groups }: ChosenGroup,
  current?: Attendee,
): Ticket {
  const { ticketType = null } = ticket.details;
  const earlier = groups.find(({ id }) => id === group.id)?.ticketType;
  const keepsOwn =
    !('ticketType' in ticket.details) && current?.ticketType && current.ticketType !== earlier;
  if (!group.ticketType || ticketType || keepsOwn) return ticket;
  return { ...ticket, details: { ...ticket.details, ticketType: group.ticketType } };
}

/** The groups of a new attendee. Foyer's own export names them. */
function groupIdsFor({ own }: Ticket, { group, groups }: ChosenGroup): string[] {
  if (!own?.groups) return own?.walkIn ? [] : [group.id];
  return own.groups.map((name) => groupNamed([...groups, group], name)?.id ?? name);
}

function planList(
  tickets: Ticket[],
  attendees: Attendee[],
  chosen: ChosenGroup,
  context: ImportContext,
): ImportPlan {
  const { log, now } = context;
  const groupId = chosen.group.id;
  const findings = createFindings();
  const matches = matchTickets(tickets, attendees, groupId);
  followMerges(matches, attendees, groupId);
  const holders = new Map(
    attendees
      .filter(({ deleted }) => !deleted)
      .flatMap((a) => codesOf(a).map((code) => [code, a.id] as const)),
  );

  const found = new Set(matches.values());
  const erasures = createErasureCheck(log.event_id, attendees);
  const assignId = createIdAssigner(log.event_id, attendees, found, erasures);
  const lookalikeOf = createLookalikeFinder(
    attendees.filter((each) => !found.has(each)),
    groupId,
  );
  const firstStamp = nextStamp(now, noStamp, log.id);
  const writes: ImportPlan['writes'] = [];
  const disagreements: ImportPlan['disagreements'] = [];

  const duplicatesOf = createDuplicateFinder(attendees);
  const handedOn = codesHandedOn(matches, tickets, attendees, groupId);
  const withoutHandedOn = (after: Attendee, before: Attendee): Attendee => {
    const gone = handedOn.get(before);
    return gone
      ? { ...after, otherCodes: after.otherCodes.filter((code) => !gone.includes(code)) }
      : after;
  };
  for (const code of [...handedOn.values()].flat()) holders.delete(code);

  /** Drops any code that another attendee holds, so that each code admits one person. */
  function withoutTakenCodes(after: Attendee, before: Attendee | undefined, row: number): Attendee {
    const isFree = (code: string): boolean => (holders.get(code) ?? after.id) === after.id;
    const hasClash = !codesOf(after).every(isFree);
    if (hasClash) findings.note(row, 'import.note.codeTaken');
    const ticketCode =
      after.ticketCode && isFree(after.ticketCode)
        ? after.ticketCode
        : (before?.ticketCode ?? null);
    const result = hasClash
      ? { ...after, ticketCode, otherCodes: after.otherCodes.filter(isFree) }
      : after;
    for (const code of codesOf(result)) holders.set(code, result.id);
    return result;
  }

  function withArrivals(attendee: Attendee, ticket: Ticket): Attendee {
    const { shop } = ticket;
    return shop
      ? withShopPassages({ ...attendee, shopTicket: shop.link }, shop, now)
      : withArrival(attendee, ticket, now);
  }

  /** `before` is a placeholder for the ticket, or what an undone import has left of it. */
  function added(
    ticket: Ticket,
    groupIds: string[],
    { id, before }: { id: string; before?: Attendee },
  ): Attendee {
    const stamp = before && !before.placeholder ? stampAbove(before, context) : firstStamp;
    const attendee =
      before && !before.placeholder
        ? reimported(before, ticket, stamp)
        : newAttendee(ticket, { id, registeredAt: now, stamp });
    // A new record's own stamp stands for its groups too.
    const grouped = {
      ...withGroupIds(attendee, groupIds, stamp),
      ...(!before && { stamps: attendee.stamps }),
    };
    return before?.placeholder ? mergeAttendees(before, grouped) : grouped;
  }

  /** Before a transfer, gives a holder who is in other groups too an entry of their own, with those groups' codes. */
  function withoutFormerHolder(
    attendee: Attendee,
    { row, shop, details }: Ticket,
    stamp: string,
  ): Attendee {
    const former = formerHolderOf(attendee);
    if (!former) return attendee;
    const [ticketCode = null, ...otherCodes] = shop?.hasFurtherCode
      ? []
      : attendee.otherCodes.filter((code) => code !== details.ticketCode);
    const ticketType = chosen.groups.find(({ id }) => id === former.groupIds[0])?.ticketType;
    const ticket = {
      row,
      details: { ...former.details, ticketType: ticketType ?? null, ticketCode },
      arrival: null,
    };
    const place = assignId(ticket);
    if (!place.before?.erased) {
      const after = { ...added(ticket, former.groupIds, place), otherCodes };
      for (const code of codesOf(after)) holders.set(code, after.id);
      writes.push({ before: place.before, after });
      findings.note(row, 'import.note.formerHolderStays');
    }
    const ticketOnly = ticketCode ? { ...attendee, otherCodes: [] } : attendee;
    return withGroupIds(ticketOnly, groupIdsOf(attendee).slice(0, 1), stamp);
  }

  function updated(listed: Attendee, ticket: Ticket): Attendee {
    const stamp = stampAbove(listed, context);
    const owned = asOwnedBy(chosen, listed, ticket, stamp);
    if (!owned) {
      const joining = joinedAttendee(listed, ticket, chosen, stamp);
      if (joining.disagreements.length > 0)
        disagreements?.push({ attendee: listed, fields: joining.disagreements });
      // The attendee stays linked to the shop that owns their ticket.
      return withArrival(joining.after, ticket, now);
    }
    const duplicates = duplicatesOf(owned);
    const isNewHolder = isTransfer(owned, ticket.details, duplicates);
    const current = isNewHolder ? withoutFormerHolder(owned, ticket, stamp) : owned;
    const typed = withGroupsType(ticket, chosen, current);
    return withArrivals(
      updatedAttendee(current, typed, { chosen, stamp, findings, isNewHolder, duplicates }),
      ticket,
    );
  }

  function planListed(listed: Attendee, ticket: Ticket): RowOutcome {
    const {
      row,
      shop,
      details: { name = null },
    } = ticket;
    if (listed.deleted) {
      // The link keeps a source from adding the ticket again.
      if (shop && !listed.erased && listed.shopTicket !== shop.link)
        writes.push({ before: listed, after: { ...listed, shopTicket: shop.link } });
      return skippedRow(ticket, skipReasonFor(listed));
    }
    const after = withoutTakenCodes(withoutHandedOn(updated(listed, ticket), listed), listed, row);
    if (hasTooManyColumns(after))
      throw unusable(
        message('problem.file.tooManyColumnsTogether', { row, max: limits.extraColumns }),
      );
    const { told, isAnyUntold } = changedFieldsOf(listed, after);
    if (told.length > 0 || isAnyUntold) writes.push({ before: listed, after });
    return told.length > 0 ? changedRow(row, name, told) : { row, name, outcome: 'unchanged' };
  }

  function planRow(given: Ticket): RowOutcome {
    const match = matches.get(given);
    const details = erasures.withoutErased(given.details);
    if (!details && !(match && !isTransfer(match, given.details, duplicatesOf(match))))
      return skippedRow(given, message('import.reason.erased'));
    const ticket = details && details !== given.details ? { ...given, details } : given;
    const place = match ? { id: match.id, before: match } : assignId(ticket);
    const { before } = place;
    const isUnlisted =
      !before ||
      (!before.mergedInto && !before.erased && (before.placeholder ?? isWithdrawn(before)));
    if (!isUnlisted) return planListed(before, ticket);

    const { row } = ticket;
    const fresh = added(withGroupsType(ticket, chosen), groupIdsFor(ticket, chosen), place);
    const after = withoutTakenCodes(withArrivals(fresh, ticket), undefined, row);
    const lookalike = ticket.own ? undefined : lookalikeOf(after);
    if (lookalike) findings.note(row, 'import.note.mayBeOnList');
    writes.push({ before, after: lookalike ? { ...after, duplicateOf: lookalike.id } : after });
    return { row, name: after.name, outcome: 'new' };
  }

  const wanted = tickets.filter((ticket) => !ticket.shop?.onlyIfKnown || matches.has(ticket));
  const outcomes = wanted.map(planRow);
  for (const before of handedOn.keys())
    if (!found.has(before)) writes.push({ before, after: withoutHandedOn(before, before) });
  const missing = missingFrom(found, attendees, groupId);
  return { outcomes, writes, missing, chosen, disagreements, notes: findings.notes() };
}

/** Works out what a file or a source's pass would change, without changing anything. */
export function planImport(
  reading: FileReading,
  attendees: Attendee[],
  request: ImportContext & GroupRequest,
): ImportPlan {
  const { tickets } = reading;
  if (reading.isArrivals) return planArrivals(tickets, attendees, request);
  const chosen = chooseGroup(reading, attendees, request);
  const plan = planList(tickets, attendees, chosen, request);
  if (request.choices.missing !== 'cancel') return plan;
  const hasCodes = tickets.some(({ details }) => details.ticketCode);
  return withMissingCancelled(plan, { id: chosen.group.id, hasCodes }, request);
}
