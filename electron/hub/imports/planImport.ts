import { isDeepStrictEqual } from 'node:util';
import {
  codesOf,
  createAttendee,
  detailFields,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { RowOutcome } from '#shared/imports/importReport';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import { message, type Message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import { idFrom } from '#electron/database/digest';
import { createFindings, type Findings } from '#electron/files/mapping/findings';
import type { Ticket } from '#electron/files/mapping/readTickets';
import { unusable } from '#electron/files/reading/table';
import type { LogRow } from '../storage/recordReads';
import { createIdAssigner } from './assignTicketIds';
import { matchTickets } from './matchTickets';

export interface ImportPlan {
  outcomes: RowOutcome[];
  writes: { before?: Attendee; after: Attendee }[];
  missing: Attendee[];
  notes: Message[];
}

function mergedExtras(
  current: Attendee['extras'],
  incoming: AttendeePatch['extras'],
): Attendee['extras'] {
  return Object.fromEntries(
    Object.entries({ ...current, ...incoming }).filter(([, value]) => value),
  );
}

/** A file's arrival counts only where no desk has said anything, so an undo stays undone. */
function withArrival(attendee: Attendee, { arrival }: Ticket, now: string): Attendee {
  if (!arrival || attendee.checkIns.some(({ listId }) => listId === mainEntrance.id))
    return attendee;
  const fact = {
    // The same on every hub, so that importing again after a restore makes no second arrival.
    id: idFrom(`arrival ${attendee.id}`),
    stamp: nextStamp(arrival.at && arrival.at > now ? now : arrival.at, noStamp),
    number: null,
    kind: 'in',
    listId: mainEntrance.id,
    cancels: null,
  } as const;
  return withFacts(attendee, [
    { ...fact, at: arrival.at, stationId: null, stationName: arrival.desk, override: null },
  ]);
}

function newAttendee(
  { details, own }: Ticket,
  identity: Pick<Attendee, 'id' | 'registeredAt' | 'stamp'>,
): Attendee {
  const isOwn = own?.id === identity.id;
  const attendee = createAttendee(
    { ...identity, source: isOwn && own.walkIn ? 'walk-in' : 'import' },
    { ...details, extras: mergedExtras({}, details.extras) },
  );
  // A file with no status says nothing against another file's cancellation.
  if (!details.status) attendee.stamps.status = noStamp;
  return isOwn ? { ...attendee, number: own.number, otherCodes: own.otherCodes } : attendee;
}

function updated(
  current: Attendee,
  { details, row }: Ticket,
  stamp: Stamp,
  findings: Findings,
): Attendee {
  const incoming = { ...details, extras: mergedExtras(current.extras, details.extras) };
  // A code that the file lacks, or that already admits this person, is no reason to drop one.
  if (!incoming.ticketCode || codesOf(current).includes(incoming.ticketCode))
    delete incoming.ticketCode;
  incoming.externalId ??= current.externalId;

  const next = { ...current, stamps: { ...current.stamps } };
  for (const field of detailFields) {
    const value = incoming[field];
    if (value === undefined || isDeepStrictEqual(value, current[field])) continue;
    if (field in current.correctedAt) {
      findings.note(row, 'import.note.correctionsKept');
    } else if (value !== null || current.source === 'import') {
      Object.assign(next, { [field]: value });
      next.stamps[field] = stamp;
    }
  }
  if (Object.keys(next.extras).length > limits.extraColumns) {
    throw unusable(
      message('problem.file.tooManyColumnsTogether', { row, max: limits.extraColumns }),
    );
  }
  // A walk-in's badge is printed already, and must go on scanning.
  if (
    current.source === 'walk-in' &&
    current.ticketCode &&
    next.ticketCode !== current.ticketCode
  ) {
    next.otherCodes = [...current.otherCodes, current.ticketCode];
  }
  return next;
}

function changesBetween(before: Attendee, after: Attendee): string[] {
  const fields: string[] = detailFields.filter((field) => before[field] !== after[field]);
  return before.checkIns === after.checkIns ? fields : [...fields, 'checkedIn'];
}

function whyLeftOut({ erased, mergedInto }: Attendee): Message {
  return message(`import.reason.${erased ? 'erased' : mergedInto ? 'merged' : 'deleted'}`);
}

/** Works out what a file would change, without changing anything. */
export function planImport(
  tickets: Ticket[],
  attendees: Attendee[],
  { log, now }: { log: LogRow; now: string },
): ImportPlan {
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

  /** Whatever the file says, a code admits one attendee. */
  function withFreeCodes(after: Attendee, before: Attendee | undefined, row: number): Attendee {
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

  const outcomes = tickets.map((ticket): RowOutcome => {
    const { row } = ticket;
    const name = ticket.details.name ?? null;
    const match = matches.get(ticket);
    const { id, before } = match ? { id: match.id, before: match } : assignId(ticket);
    const waiting = before?.placeholder && !before.mergedInto ? before : undefined;
    const listed = waiting ? undefined : before;
    if (listed?.deleted)
      return { row, name, outcome: 'skipped', reasonMessage: whyLeftOut(listed) };

    let described = listed
      ? updated(
          listed,
          ticket,
          nextStamp(now, latestStamp(stampsOf('attendee', listed)), log.id),
          findings,
        )
      : newAttendee(ticket, { id, registeredAt: now, stamp: firstStamp });
    if (waiting) described = mergeAttendees(waiting, described);
    const after = withFreeCodes(withArrival(described, ticket, now), listed, row);
    const changes = listed && changesBetween(listed, after);
    if (changes?.length === 0) return { row, name, outcome: 'unchanged' };
    writes.push({ before, after });
    return changes
      ? {
          row,
          name,
          outcome: 'changed',
          reason: changes.join(', '),
          reasonMessage: message('import.reason.changed', { fields: changes }),
        }
      : { row, name, outcome: 'new' };
  });

  const missing = attendees.filter((a) => a.source === 'import' && !a.deleted && !found.has(a));
  return { outcomes, writes, missing, notes: findings.notes() };
}
