import { mergeFacts, type CheckInFact } from '../checkIn/checkInFact';
import { conflictsOf } from '../checkIn/conflicts';
import { isBy, nextStamp, noStamp, type Stamp } from '../merge/stamp';
import { standingPaymentsOf } from '../payments/deskPayments';
import { codesOf, detailFields, isOffTheList, type Attendee, type AttendeeEdit } from './attendee';
import {
  cellOf,
  columnKey,
  correctedColumnsOf,
  hasTooManyColumns,
  withCells,
} from './correctedColumns';
import type { CodeChange } from './deskCodes';
import { groupIdsOf } from './groups';
import type { HistoryEntry } from './history';
import { fieldStamp, mergeAttendees } from './mergeAttendees';
import type { Note } from './notes';
import { countOf, outrankerOf } from './outranking';

// Each change here is applied as a merge, so it is idempotent and its order does not matter. That lets a
// station apply its unsent operations on top of any version that the hub sends.

interface Moment {
  stamp: Stamp;
  at: string;
}

function withChange(attendee: Attendee, change: Partial<Attendee>): Attendee {
  return mergeAttendees(attendee, {
    ...attendee,
    ...change,
    stamps: { ...attendee.stamps, ...change.stamps },
    correctedAt: { ...attendee.correctedAt, ...change.correctedAt },
  });
}

/** What the list says of the attendee, as far as no desk has corrected it yet. */
function listedValuesOf(attendee: Attendee): Attendee['importedAs'] {
  if (attendee.placeholder || groupIdsOf(attendee).length === 0) return attendee.importedAs;
  const { name, email, ticketCode, status, correctedAt, importedAs } = attendee;
  return { name, email, ticketCode, ...(!correctedAt.status && { status }), ...importedAs };
}

function withEdit(
  attendee: Attendee,
  { columns = {}, ...patch }: AttendeeEdit,
  { stamp, at }: Moment,
): Attendee {
  const keys = [...Object.keys(patch), ...Object.keys(columns).map(columnKey)];
  const each = (value: string): Record<string, string> =>
    Object.fromEntries(keys.map((key) => [key, value]));
  const extrasStamp = fieldStamp(attendee, 'extras');
  const isReplaced = !patch.extras && attendee.correctedAt.extras && stamp <= extrasStamp;
  return withChange(attendee, {
    ...patch,
    extras: withCells(patch.extras ?? attendee.extras, isReplaced ? {} : columns),
    importedAs: listedValuesOf(attendee),
    stamps: { extras: extrasStamp, ...each(stamp) },
    correctedAt: each(at),
  });
}

export function withCorrection(attendee: Attendee, edit: AttendeeEdit, moment: Moment): Attendee {
  const losses: Record<string, Stamp> = {};
  // A desk that was offline may have corrected what a transfer or a cancellation has replaced since.
  const timely = Object.entries(edit).filter(([field]) => {
    const outranker = outrankerOf(field === 'columns' ? 'extras' : field);
    if (!outranker || moment.stamp > (attendee.stamps[outranker.at] ?? noStamp)) return true;
    losses[outranker.lost] = countOf(attendee, outranker);
    return false;
  });
  const noted = { ...attendee, stamps: { ...attendee.stamps, ...losses } };
  return withEdit(noted, Object.fromEntries(timely), moment);
}

export function withDeleted(attendee: Attendee, deleted: boolean, { stamp, at }: Moment): Attendee {
  return withChange(attendee, {
    stamps: { [deleted ? 'deleted' : 'undeleted']: stamp },
    correctedAt: { deleted: at },
  });
}

export function withFacts(attendee: Attendee, facts: CheckInFact[]): Attendee {
  if (attendee.erased) return attendee;
  const next = { ...attendee, checkIns: mergeFacts(attendee.checkIns, facts) };
  return next.stamps.withdrawn ? { ...next, deleted: isOffTheList(next) } : next;
}

export function withNote(attendee: Attendee, note: Note): Attendee {
  return withChange(attendee, { notes: [note] });
}

export function withEntry(attendee: Attendee, entry: HistoryEntry): Attendee {
  return withChange(attendee, { history: [entry] });
}

/** Gives the attendee a further code. Those that it withdraws say "Code replaced" from now on. */
export function withNewCode(attendee: Attendee, entry: HistoryEntry & CodeChange): Attendee {
  const { code, withdraws } = entry;
  return withChange(attendee, {
    history: [entry],
    otherCodes: [code],
    ...(withdraws.length > 0 && { replacedCodes: withdraws }),
  });
}

export function withReviewed(attendee: Attendee, reviewed: string[]): Attendee {
  return withChange(attendee, { reviewed });
}

/** Points a duplicate at the attendee that it was merged into. Null undoes the merge. */
export function withMergedInto(
  duplicate: Attendee,
  into: string | null,
  stamp: Stamp,
  sameTicket?: true,
): Attendee {
  return withChange(duplicate, { mergedInto: into, sameTicket, stamps: { mergedInto: stamp } });
}

/** After a transfer of the ticket, a duplicate that was merged earlier describes the former holder. */
const isOfFormerHolder = ({ stamps: { mergedInto } }: Attendee, kept: Attendee): boolean =>
  Boolean(mergedInto && (kept.stamps.transferred ?? noStamp) > mergedInto);

/** Merges two records of the same ticket. Every change to either applies, including a deletion. */
function mergeSameTicket(kept: Attendee, twin: Attendee): Attendee {
  const { mergedInto, ...stamps } = twin.stamps;
  const merged = mergeAttendees(kept, {
    ...twin,
    id: kept.id,
    number: null,
    mergedInto: null,
    sameTicket: undefined,
    duplicateOf: null,
    stamps,
  });
  if (isOfFormerHolder(twin, kept)) return merged;
  // A walk-in's badge is printed already, and must go on scanning.
  const badgeCodes = [kept, twin].filter(({ source }) => source === 'walk-in').flatMap(codesOf);
  return withChange(merged, { otherCodes: badgeCodes });
}

const fillableFields = [
  'firstName',
  'lastName',
  'preferredName',
  'nameReading',
  'company',
  'ticketType',
  'alert',
] as const;

function withExtrasOf(duplicate: Attendee, kept: Attendee, extras: Attendee['extras']): Attendee {
  const stamp = nextStamp(null, fieldStamp(kept, 'extras'), duplicate.id);
  return withChange(kept, { extras, stamps: { extras: stamp } });
}

/** Copies the extra columns that `kept` lacks, such as the answers of a walk-in who already had a ticket. */
function withMissingExtras(kept: Attendee, duplicate: Attendee): Attendee {
  const emptied = Object.fromEntries(correctedColumnsOf(kept).map((header) => [header, '']));
  const extras = { ...withCells(duplicate.extras, emptied), ...kept.extras };
  const isFuller = Object.keys(extras).length > Object.keys(kept.extras).length;
  if (!isFuller || hasTooManyColumns({ extras })) return kept;
  return withExtrasOf(duplicate, kept, extras);
}

/** Where `kept` has a column as the duplicate had it `before`, gives it the duplicate's newer value. */
export function withColumnsFollowing(
  kept: Attendee,
  duplicate: Attendee,
  before: Attendee,
): Attendee {
  const cells = Object.entries(before.extras).flatMap(([header, old]) => {
    const value = cellOf(duplicate.extras, header) ?? '';
    const isFilledIn = cellOf(kept.extras, header) === old && !kept.correctedAt[columnKey(header)];
    return isFilledIn && value !== old ? [[header, value] as const] : [];
  });
  if (cells.length === 0 || isOfFormerHolder(duplicate, kept)) return kept;
  return withExtrasOf(duplicate, kept, withCells(kept.extras, Object.fromEntries(cells)));
}

/** Passes on what desks have corrected in the duplicate since the merge. */
function withLaterEdits(kept: Attendee, duplicate: Attendee): Attendee {
  const edits = [
    ...detailFields.flatMap((field) =>
      field === 'ticketCode' ? [] : { key: field, edit: { [field]: duplicate[field] } },
    ),
    ...correctedColumnsOf(duplicate).map((header) => ({
      key: columnKey(header),
      edit: { columns: { [header]: cellOf(duplicate.extras, header) ?? '' } },
    })),
  ];
  const { stamps, correctedAt } = duplicate;
  return edits.reduce((result, { key, edit }) => {
    const [at, stamp = duplicate.stamp] = [correctedAt[key], stamps[key]];
    const isLater = at && stamp > (stamps.mergedInto ?? stamp);
    return isLater ? withCorrection(result, edit, { stamp, at }) : result;
  }, kept);
}

/** Someone who was not found, and paid as a walk-in, has paid for the pending ticket that they had. */
function withPaymentOf(kept: Attendee, duplicate: Attendee): Attendee {
  const payment = standingPaymentsOf(duplicate).find(
    ({ id }) => !kept.history?.some((own) => own.id === id),
  );
  if (!payment || kept.status !== 'pending') return kept;
  const stamp = nextStamp(payment.at, fieldStamp(kept, 'status'), duplicate.id);
  return withCorrection(kept, { status: 'valid' }, { stamp, at: payment.at });
}

function withGroupsOf(kept: Attendee, duplicate: Attendee): Attendee {
  const [own, others] = [groupIdsOf(kept), duplicate.placeholder ? [] : groupIdsOf(duplicate)];
  const groupIds = [...new Set([...own, ...others])];
  const before = fieldStamp(kept, 'groupIds');
  // An import since the merge has the last word on who is in its group.
  const isSettled = before > (duplicate.stamps.mergedInto ?? before) && !isBy(before, duplicate.id);
  if (groupIds.length === own.length || isSettled || kept.placeholder) return kept;
  return withChange(kept, {
    groupIds,
    stamps: { groupIds: nextStamp(null, before, duplicate.id) },
  });
}

/** The duplicate's codes admit `kept`, unless they are a former holder's. A badge without a code carries an id. */
function codesFrom(duplicate: Attendee, kept: Attendee): Partial<Attendee> {
  const codes = codesOf(duplicate).filter((code) => code !== kept.ticketCode);
  const { id, replacedCodes } = duplicate;
  return isOfFormerHolder(duplicate, kept)
    ? { replacedCodes: [id, ...codes, ...(replacedCodes ?? [])] }
    : { otherCodes: codes, replacedCodes };
}

/**
 * Merges a duplicate into the attendee that is kept, who gains its codes, its groups, its check-ins, its values for
 * empty fields, and any edits made to it after the merge. Deleting the duplicate does not delete `kept`.
 */
export function withDuplicate(kept: Attendee, duplicate: Attendee): Attendee {
  if (duplicate.sameTicket) return mergeSameTicket(kept, duplicate);
  let result = withChange(withPaymentOf(kept, duplicate), {
    checkIns: duplicate.checkIns,
    notes: duplicate.notes,
    history: duplicate.history,
    reviewed: duplicate.reviewed,
    ...codesFrom(duplicate, kept),
    mergedFrom: [duplicate.id],
  });
  result = withLaterEdits(result, duplicate);
  if (isOfFormerHolder(duplicate, kept)) return result;
  for (const field of fillableFields) {
    const before = fieldStamp(result, field);
    const isGap =
      !result.correctedAt[field] && (result[field] === null || isBy(before, duplicate.id));
    if (!isGap || result[field] === duplicate[field]) continue;
    // The lowest stamp that beats the empty value, so that any real edit or import still wins.
    const stamp = nextStamp(null, before, duplicate.id);
    result = withChange(result, { [field]: duplicate[field], stamps: { [field]: stamp } });
  }
  return withGroupsOf(withMissingExtras(result, duplicate), duplicate);
}

/** A merge made at a desk. If both records were checked in, the registrar has seen that, so it is no conflict. */
export function withDuplicateByHand(kept: Attendee, duplicate: Attendee): Attendee {
  const known = new Set(conflictsOf(kept).map(({ key }) => key));
  const together = withDuplicate(kept, duplicate);
  const expected = conflictsOf(together).filter(
    ({ key, kind }) => kind === 'admitted-twice' && !known.has(key),
  );
  return withReviewed(
    together,
    expected.map(({ key }) => key),
  );
}
