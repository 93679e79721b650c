import { mergeFacts, type CheckInFact } from '../checkIn/checkInFact';
import { conflictsOf } from '../checkIn/conflicts';
import { isBy, nextStamp, type Stamp } from '../merge/stamp';
import { codesOf, detailFields, isOffTheList, type Attendee, type AttendeePatch } from './attendee';
import { fieldStamp, mergeAttendees } from './mergeAttendees';
import type { Note } from './notes';
import { limits } from '../protocol/fields';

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

export function withCorrection(
  attendee: Attendee,
  patch: AttendeePatch,
  { stamp, at }: Moment,
): Attendee {
  const {
    name,
    email,
    ticketCode,
    source,
    placeholder,
    importedAs = { name, email, ticketCode },
  } = attendee;
  const each = (value: string): Record<string, string> =>
    Object.fromEntries(Object.keys(patch).map((field) => [field, value]));
  return withChange(attendee, {
    ...patch,
    ...(source === 'import' && !placeholder && { importedAs }),
    stamps: each(stamp),
    correctedAt: each(at),
  });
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

/** Merges two records of the same ticket. Every change to either applies, including a deletion. */
function mergeSameTicket(kept: Attendee, twin: Attendee): Attendee {
  const { mergedInto, ...stamps } = twin.stamps;
  // A walk-in's badge is printed already, and must go on scanning.
  const badgeCodes = [kept, twin].filter(({ source }) => source === 'walk-in').flatMap(codesOf);
  return mergeAttendees(kept, {
    ...twin,
    id: kept.id,
    number: null,
    mergedInto: null,
    sameTicket: undefined,
    duplicateOf: null,
    stamps,
    otherCodes: [...twin.otherCodes, ...badgeCodes],
  });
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

/** Copies the extra columns that `kept` lacks, such as the answers of a walk-in who already had a ticket. */
function withMissingExtras(kept: Attendee, duplicate: Attendee): Attendee {
  const extras = { ...duplicate.extras, ...kept.extras };
  const count = Object.keys(extras).length;
  if (count === Object.keys(kept.extras).length || count > limits.extraColumns) return kept;
  const stamp = nextStamp(null, fieldStamp(kept, 'extras'), duplicate.id);
  return withChange(kept, { extras, stamps: { extras: stamp } });
}

/**
 * Merges a duplicate into the attendee that is kept, who gains its codes, its check-ins, its values for
 * empty fields, and any edits made to it after the merge. Deleting the duplicate does not delete `kept`.
 */
export function withDuplicate(kept: Attendee, duplicate: Attendee): Attendee {
  if (duplicate.sameTicket) return mergeSameTicket(kept, duplicate);
  let result = withChange(kept, {
    checkIns: duplicate.checkIns,
    notes: duplicate.notes,
    reviewed: duplicate.reviewed,
    otherCodes: codesOf(duplicate).filter((code) => code !== kept.ticketCode),
    replacedCodes: duplicate.replacedCodes,
    mergedFrom: [duplicate.id],
  });
  for (const field of detailFields) {
    const [at, stamp] = [duplicate.correctedAt[field], fieldStamp(duplicate, field)];
    if (at && field !== 'ticketCode' && stamp > (duplicate.stamps.mergedInto ?? stamp)) {
      result = withCorrection(result, { [field]: duplicate[field] }, { stamp, at });
    }
  }
  for (const field of fillableFields) {
    const before = fieldStamp(result, field);
    const isGap =
      !result.correctedAt[field] && (result[field] === null || isBy(before, duplicate.id));
    if (!isGap || result[field] === duplicate[field]) continue;
    // The lowest stamp that beats the empty value, so that any real edit or import still wins.
    const stamp = nextStamp(null, before, duplicate.id);
    result = withChange(result, { [field]: duplicate[field], stamps: { [field]: stamp } });
  }
  return withMissingExtras(result, duplicate);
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
