import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { v7 as uuidV7 } from 'uuid';
import {
  codesOf,
  createAttendee,
  detailFields,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { RowOutcome } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import { createFindings, type Findings } from '#electron/files/mapping/findings';
import type { Ticket } from '#electron/files/mapping/readTickets';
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
function withArrival(attendee: Attendee, { arrival }: Ticket): Attendee {
  if (!arrival || attendee.checkIns.some(({ listId }) => listId === mainEntrance.id))
    return attendee;
  const fact = {
    id: randomUUID(),
    number: null,
    kind: 'in',
    listId: mainEntrance.id,
    cancels: null,
  } as const;
  return withFacts(attendee, [
    { ...fact, at: arrival.at, stationId: null, stationName: arrival.desk, override: null },
  ]);
}

function newAttendee({ details, own }: Ticket, now: string): Attendee {
  const identity = {
    // These count up, so that a long list goes to the end of each index and not all over it.
    id: own?.id ?? uuidV7(),
    source: own?.walkIn ? 'walk-in' : 'import',
    registeredAt: now,
  } as const;
  const attendee = createAttendee(identity, {
    ...details,
    extras: mergedExtras({}, details.extras),
  });
  return own ? { ...attendee, number: own.number, otherCodes: own.otherCodes } : attendee;
}

function updated(current: Attendee, { details, row }: Ticket, findings: Findings): Attendee {
  const incoming = { ...details, extras: mergedExtras(current.extras, details.extras) };
  // A code that the file lacks, or that already admits this person, is no reason to drop one.
  if (!incoming.ticketCode || codesOf(current).includes(incoming.ticketCode))
    delete incoming.ticketCode;
  incoming.externalId ??= current.externalId;

  const next = { ...current };
  for (const field of detailFields) {
    const value = incoming[field];
    if (value === undefined || isDeepStrictEqual(value, current[field])) continue;
    if (field in current.correctedAt) {
      findings.note(row, 'import.note.correctionsKept');
    } else if (value !== null || current.source === 'import')
      Object.assign(next, { [field]: value });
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

/** Works out what a file would change, without changing anything. */
export function planImport(tickets: Ticket[], attendees: Attendee[], now: string): ImportPlan {
  const findings = createFindings();
  const matches = matchTickets(tickets, attendees);
  const holders = new Map(
    attendees
      .filter(({ deleted }) => !deleted)
      .flatMap((a) => codesOf(a).map((code) => [code, a.id] as const)),
  );

  const seenIds = new Set<string>();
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
    const { row, own } = ticket;
    const name = ticket.details.name ?? null;
    const before = matches.get(ticket);
    if (before?.deleted) {
      return {
        row,
        name,
        outcome: 'skipped',
        reasonMessage: message(
          before.mergedInto ? 'import.reason.merged' : 'import.reason.deleted',
        ),
      };
    }
    // A row that was copied in a spreadsheet has the id of the row that it was copied from.
    const isCopy = own && seenIds.has(own.id);
    if (own) seenIds.add(own.id);
    const described = before
      ? updated(before, ticket, findings)
      : newAttendee(isCopy ? { ...ticket, own: undefined } : ticket, now);
    const after = withFreeCodes(withArrival(described, ticket), before, row);
    const changes = before && changesBetween(before, after);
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

  const found = new Set(matches.values());
  const missing = attendees.filter((a) => a.source === 'import' && !a.deleted && !found.has(a));
  return { outcomes, writes, missing, notes: findings.notes() };
}
