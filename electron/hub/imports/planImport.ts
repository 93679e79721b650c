import {
  codesOf,
  detailFields,
  isNamePart,
  isWithdrawn,
  type Attendee,
} from '#shared/attendees/attendee';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import type { ImportChoices } from '#shared/imports/importOptions';
import type { RowOutcome } from '#shared/imports/importReport';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { message, type Message } from '#shared/messages/message';
import { createFindings } from '#electron/files/mapping/rows/findings';
import { skippedRow, type Ticket } from '#electron/files/mapping/rows/ticket';
import { unusable } from '#electron/files/reading/workbook';
import { createIdAssigner } from './assignTicketIds';
import {
  cancelledAsMissing,
  newAttendee,
  reimported,
  updatedAttendee,
  withArrival,
} from './importedChanges';
import { changedRow, stampAbove, type ImportContext, type ImportPlan } from './importPlan';
import { matchTickets } from './matchTickets';
import { withShopPassages } from './shopPassages';

function changesBetween(before: Attendee, after: Attendee): string[] {
  const fields: string[] = detailFields.filter(
    (field) => before[field] !== after[field] && !isNamePart(field),
  );
  return before.checkIns === after.checkIns ? fields : [...fields, 'checkedIn'];
}

function skipReasonFor({ erased, mergedInto }: Attendee): Message {
  return message(`import.reason.${erased ? 'erased' : mergedInto ? 'merged' : 'deleted'}`);
}

/** The imported attendees who are not in this file, either as themselves or as a merged duplicate. */
function missingFrom(found: Set<Attendee>, attendees: Attendee[]): Attendee[] {
  const foundIds = new Set([...found].flatMap(({ id, mergedInto }) => (mergedInto ? id : [])));
  return attendees.filter(
    (attendee) =>
      attendee.source === 'import' &&
      !attendee.deleted &&
      !found.has(attendee) &&
      !attendee.mergedFrom.some((id) => foundIds.has(id)),
  );
}

function withMissingCancelled(plan: ImportPlan, context: ImportContext): ImportPlan {
  if (plan.outcomes.length === 0) throw unusable(message('problem.file.wouldCancelEveryone'));
  const uncancelled = plan.missing.filter(({ status }) => status !== 'cancelled');
  const writes = uncancelled
    .filter(({ correctedAt }) => !correctedAt.status)
    .map((before) => ({ before, after: cancelledAsMissing(before, stampAbove(before, context)) }));
  const count = uncancelled.length - writes.length;
  return {
    ...plan,
    writes: [...plan.writes, ...writes],
    missingCancelled: writes.length,
    notes: [...plan.notes, ...(count > 0 ? [message('import.note.missingKept', { count })] : [])],
  };
}

/** Works out what a list would change, without changing anything. */
export function planImport(
  tickets: Ticket[],
  attendees: Attendee[],
  context: ImportContext,
  ifMissing: ImportChoices['missing'] = 'keep',
): ImportPlan {
  const { log, now } = context;
  const findings = createFindings();
  const matches = matchTickets(tickets, attendees);
  const holders = new Map(
    attendees
      .filter(({ deleted }) => !deleted)
      .flatMap((a) => codesOf(a).map((code) => [code, a.id] as const)),
  );

  const found = new Set(matches.values());
  const assignId = createIdAssigner(log.event_id, attendees, found);
  const firstStamp = nextStamp(now, noStamp, log.id);
  const writes: ImportPlan['writes'] = [];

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

  /** Saves the shop's ticket id on an attendee who is otherwise unchanged. */
  function link(before: Attendee, { shop }: Ticket): void {
    if (shop && !before.erased && before.shopTicket !== shop.link)
      writes.push({ before, after: { ...before, shopTicket: shop.link } });
  }

  const wanted = tickets.filter((ticket) => !ticket.shop?.onlyIfKnown || matches.has(ticket));
  const outcomes = wanted.map((ticket): RowOutcome => {
    const { row, shop } = ticket;
    const name = ticket.details.name ?? null;
    const match = matches.get(ticket);
    const { id, before } = match ? { id: match.id, before: match } : assignId(ticket);
    const waiting = before?.placeholder && !before.mergedInto ? before : undefined;
    const withdrawn = before && !before.mergedInto && isWithdrawn(before) ? before : undefined;
    const listed = (waiting ?? withdrawn) ? undefined : before;
    if (listed?.deleted) {
      link(listed, ticket);
      return skippedRow(ticket, skipReasonFor(listed));
    }

    let described = listed
      ? updatedAttendee(listed, ticket, stampAbove(listed, context), findings)
      : withdrawn
        ? reimported(withdrawn, ticket, stampAbove(withdrawn, context))
        : newAttendee(ticket, { id, registeredAt: now, stamp: firstStamp });
    if (waiting) described = mergeAttendees(waiting, described);
    described = shop
      ? withShopPassages({ ...described, shopTicket: shop.link }, shop, now)
      : withArrival(described, ticket, now);
    const after = withoutTakenCodes(described, listed, row);
    const changes = listed && changesBetween(listed, after);
    if (listed && changes?.length === 0) {
      if (after.firstName === listed.firstName && after.lastName === listed.lastName)
        link(listed, ticket);
      else writes.push({ before, after });
      return { row, name, outcome: 'unchanged' };
    }
    writes.push({ before, after });
    return changes ? changedRow(row, name, changes) : { row, name, outcome: 'new' };
  });

  const plan = {
    outcomes,
    writes,
    missing: missingFrom(found, attendees),
    notes: findings.notes(),
  };
  return ifMissing === 'cancel' ? withMissingCancelled(plan, context) : plan;
}
