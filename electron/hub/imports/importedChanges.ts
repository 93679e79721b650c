import { isDeepStrictEqual } from 'node:util';
import {
  codesOf,
  createAttendee,
  detailFields,
  detailsOf,
  replacedCodesOf,
  type Attendee,
  type AttendeeDetails,
} from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { cellOf, columnKey, withCells } from '#shared/attendees/correctedColumns';
import { groupIdsOf } from '#shared/attendees/groups';
import { isCorrectedBy } from '#shared/attendees/history';
import { fieldStamp } from '#shared/attendees/mergeAttendees';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { union } from '#shared/merge/choose';
import { hasOwnTicket } from '#shared/documents/ticket';
import { isBy, latestStamp, nextStamp, noStamp, type Stamp } from '#shared/merge/stamp';
import { isStatusLeftToList, standingPaymentsOf } from '#shared/payments/deskPayments';
import { idFrom } from '#electron/database/digest';
import type { Findings } from '#electron/files/mapping/rows/findings';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import type { ChosenGroup } from './groups/chooseGroup';
import { isColumnOf, isFilledByOtherGroup } from './groups/joinGroup';
import { isNewCancellation, withCancellation, withListedValues, withoutHolder } from './transfers';

// How one row of a file creates or changes one attendee.

/** Adds the file's arrival unless a desk has a fact at the main entrance, so an undo stays undone. */
export function withArrival(attendee: Attendee, { arrival }: Ticket, now: string): Attendee {
  if (!arrival) return attendee;
  const facts = attendee.checkIns.filter(({ listId }) => listId === mainEntrance.id);
  if (facts.some(({ stationId }) => stationId) || activeFacts(facts).length > 0) return attendee;
  const fact = {
    // A deterministic id, so that importing again after a restore adds no second arrival.
    id: idFrom(`arrival ${attendee.id}${facts.length > 0 ? ` ${facts.length}` : ''}`),
    stamp: nextStamp(
      arrival.at && arrival.at > now ? now : arrival.at,
      latestStamp(facts.map(({ stamp }) => stamp)),
    ),
    number: null,
    kind: 'in',
    listId: mainEntrance.id,
    cancels: null,
  } as const;
  return withFacts(attendee, [
    { ...fact, at: arrival.at, stationId: null, stationName: arrival.desk, override: null },
  ]);
}

export function newAttendee(
  { details, own }: Ticket,
  identity: Pick<Attendee, 'id' | 'registeredAt' | 'stamp'>,
): Attendee {
  const isOwn = own?.id === identity.id;
  const attendee = createAttendee(
    { ...identity, source: isOwn && own.walkIn ? 'walk-in' : 'import' },
    { ...details, extras: withCells({}, details.extras ?? {}) },
  );
  // The default status gets the lowest stamp, so that a cancellation from another file wins a merge.
  if (!details.status) attendee.stamps.status = noStamp;
  return isOwn ? { ...attendee, number: own.number, otherCodes: own.otherCodes } : attendee;
}

/** Restores an attendee whom an undone import had added, with the new file's details only. */
export function reimported(withdrawn: Attendee, ticket: Ticket, stamp: Stamp): Attendee {
  const fresh = detailsOf(newAttendee(ticket, withdrawn));
  const changed = detailFields.filter(
    (field) => !isDeepStrictEqual(fresh[field], withdrawn[field]),
  );
  const stamps = Object.fromEntries([...changed, 'reimported'].map((name) => [name, stamp]));
  return { ...withdrawn, ...fresh, deleted: false, stamps: { ...withdrawn.stamps, ...stamps } };
}

export const isCancelledAsMissing = ({ stamps }: Attendee): boolean =>
  stamps.missing !== undefined && stamps.missing === stamps.status;

export function cancelledAsMissing(attendee: Attendee, stamp: Stamp): Attendee {
  const stamps = { ...attendee.stamps, status: stamp, missing: stamp };
  return withListedValues(
    { ...attendee, status: 'cancelled', stamps },
    { status: 'cancelled' },
    stamp,
  );
}

/** False for an empty code, or one that the attendee already has in any letter case. */
function isNewCode(code: string | null | undefined, current: Attendee): boolean {
  return (
    Boolean(code) && !codesOf(current).some((own) => own.toLowerCase() === code?.toLowerCase())
  );
}

const hasDeskCode = ({ history = [], ticketCode }: Attendee): boolean =>
  history.some(
    ({ kind, code }) => (kind === 'badge-replaced' || kind === 'ticket') && code === ticketCode,
  );

const withReplaced = (attendee: Attendee, code: string): Attendee => ({
  ...attendee,
  replacedCodes: union(attendee.replacedCodes ?? [], [code]),
});

/** When an import changes a ticket's code, keeps the old code as still valid, or records it as replaced. */
function withFormerCode(
  next: Attendee,
  current: Attendee,
  { row, shop }: Ticket,
  findings: Findings,
): Attendee {
  const code = current.ticketCode;
  if (!code || next.ticketCode === code) return next;
  // A code that a desk gave is among the other codes already, until the ticket goes to someone else.
  if (hasDeskCode(current)) return next.otherCodes.includes(code) ? next : withReplaced(next, code);
  const isFromSameOrder =
    current.stamps.ticketCode && current.orderNumber && current.orderNumber === next.orderNumber;
  // The old code stays valid if it came from the shop's export file, either before the shop was
  // connected or by replacing the API's code.
  const isFurther =
    shop?.hasFurtherCode &&
    (current.shopTicket !== shop.link || current.replacedCodes?.includes(next.ticketCode ?? ''));
  // A walk-in's badge is printed already, and must go on scanning.
  if (isFurther || (current.source === 'walk-in' && !isFromSameOrder))
    return { ...next, otherCodes: [...current.otherCodes, code] };
  findings.note(row, 'import.note.reissued');
  return withReplaced(next, code);
}

/** Whether the field's value came from a merged duplicate, so that the list's empty cell must leave it. */
const isFilledByDuplicate = (attendee: Attendee, field: keyof AttendeeDetails): boolean =>
  attendee.mergedFrom.some((id) => isBy(fieldStamp(attendee, field), id));

/**
 * The row's columns, but for those that a desk has corrected. An empty cell leaves what a walk-in, a merged
 * duplicate or another group has said.
 */
function cellsToTake(
  current: Attendee,
  { details, row }: Ticket,
  { chosen, findings, duplicates }: Updating,
): Attendee['extras'] {
  const [, ...others] = groupIdsOf(current);
  const mayEmpty = (header: string): boolean =>
    current.source === 'import' &&
    !isColumnOf(others, header, chosen) &&
    !duplicates.some(({ extras }) => cellOf(extras, header) === cellOf(current.extras, header));
  const cells = Object.entries(details.extras ?? {}).filter(([header, value]) => {
    if (value === (cellOf(current.extras, header) ?? '')) return false;
    if (!current.correctedAt[columnKey(header)]) return value || mayEmpty(header);
    findings.note(row, 'import.note.correctionsKept');
    return false;
  });
  return Object.fromEntries(cells);
}

/** Whether a field counts as corrected only because a payment was taken back, a badge replaced or a ticket given. */
function followsList(attendee: Attendee, field: string): boolean {
  if (field === 'status') return isStatusLeftToList(attendee);
  return (
    field === 'ticketCode' &&
    (isCorrectedBy(attendee, field, 'badge-replaced') || isCorrectedBy(attendee, field, 'ticket'))
  );
}

/** The list goes on naming the code that was on a lost badge. */
const isLostCode = (code: string | null | undefined, attendee: Attendee): boolean =>
  followsList(attendee, 'ticketCode') &&
  [attendee.importedAs?.ticketCode, ...replacedCodesOf(attendee)].some(
    (lost) => lost?.toLowerCase() === code?.toLowerCase(),
  );

interface Updating {
  chosen: ChosenGroup;
  stamp: Stamp;
  findings: Findings;
  isNewHolder: boolean;
  /** The entries that desks have merged into the attendee. */
  duplicates: Attendee[];
}

/** Applies a row of the group that owns the ticket. */
export function updatedAttendee(listed: Attendee, ticket: Ticket, updating: Updating): Attendee {
  const { details, row } = ticket;
  const { stamp, findings, isNewHolder, duplicates } = updating;
  let current = isNewHolder ? withoutHolder(listed, ticket, duplicates, stamp) : listed;
  // An order that has lapsed is only still unpaid, as far as the shop knows.
  const isPaidAtDesk = ticket.shop?.hasLapsed && standingPaymentsOf(current).length > 0;
  if (isNewCancellation(current, details) && !isPaidAtDesk)
    current = withCancellation(current, stamp);

  const cells = cellsToTake(current, ticket, updating);
  const incoming = { ...details, extras: withCells(current.extras, cells) };
  // The former holder's replacement badge must stop, even if the list's code admits already.
  const endsBadge = isNewHolder && incoming.ticketCode && hasDeskCode(current);
  if (!endsBadge && !isNewCode(incoming.ticketCode, current)) delete incoming.ticketCode;
  if (!isNewHolder && isLostCode(incoming.ticketCode, current)) delete incoming.ticketCode;
  // So does a badge or a sent ticket where the list has no codes, and the new holder needs their own.
  if (isNewHolder && (hasOwnTicket(current) || (hasDeskCode(current) && !details.ticketCode)))
    incoming.ticketCode ??= null;
  incoming.externalId ??= current.externalId;
  if (isCancelledAsMissing(current)) incoming.status ??= 'valid';

  const next = { ...current, stamps: { ...current.stamps } };
  for (const field of detailFields) {
    const value = incoming[field];
    if (value === undefined || isDeepStrictEqual(value, current[field])) continue;
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
    const isFilledIn = isFilledByOtherGroup(current, field) || isFilledByDuplicate(current, field);
    if (field in current.correctedAt && !followsList(current, field)) {
      findings.note(row, 'import.note.correctionsKept');
    } else if (!isEmpty || (current.source === 'import' && !isFilledIn)) {
      Object.assign(next, { [field]: value });
      next.stamps[field] = stamp;
    }
  }
  return withListedValues(
    withFormerCode(next, current, ticket, findings),
    { ...details, status: incoming.status },
    stamp,
  );
}
