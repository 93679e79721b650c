import { mergeFacts, type CheckInFact } from '../checkIn/checkInFact';
import { conflictsOf } from '../checkIn/conflicts';
import { isBy, nextStamp, type Stamp } from '../merge/stamp';
import { codesOf, detailFields, isOffTheList, type Attendee, type AttendeePatch } from './attendee';
import { fieldStamp, mergeAttendees } from './mergeAttendees';
import type { Note } from './notes';
import { limits } from '../protocol/fields';

// Each change here makes a copy that says only what is new, and merges it in. So it can be made
// twice, or out of order with the others, and give the same result. That is what lets a station lay
// its unsent work over any version that the hub sends.

/** When a change was made: by the hybrid clock, and by the wall. */
interface Moment {
  stamp: Stamp;
  at: string;
}

function changed(attendee: Attendee, change: Partial<Attendee>): Attendee {
  return mergeAttendees(attendee, {
    ...attendee,
    ...change,
    stamps: { ...attendee.stamps, ...change.stamps },
    correctedAt: { ...attendee.correctedAt, ...change.correctedAt },
  });
}

export function corrected(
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
  return changed(attendee, {
    ...patch,
    ...(source === 'import' && !placeholder && { importedAs }),
    stamps: each(stamp),
    correctedAt: each(at),
  });
}

export function withDeleted(attendee: Attendee, deleted: boolean, { stamp, at }: Moment): Attendee {
  return changed(attendee, {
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
  return changed(attendee, { notes: [note] });
}

export function withReviewed(attendee: Attendee, reviewed: string[]): Attendee {
  return changed(attendee, { reviewed });
}

/** The duplicate's side of a merge. With null, it stands for itself again. */
export function mergedAway(
  duplicate: Attendee,
  into: string | null,
  stamp: Stamp,
  sameTicket?: true,
): Attendee {
  return changed(duplicate, { mergedInto: into, sameTicket, stamps: { mergedInto: stamp } });
}

/** Everything that was done to one copy of a ticket holds for the other, a deletion too. */
function joinedWithTwin(kept: Attendee, twin: Attendee): Attendee {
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

const fillableFields = ['preferredName', 'nameReading', 'company', 'ticketType', 'alert'] as const;

/** Such as the answers and the consent of a walk-in who turns out to have had a ticket. */
function withMissingExtras(kept: Attendee, duplicate: Attendee): Attendee {
  const extras = { ...duplicate.extras, ...kept.extras };
  const count = Object.keys(extras).length;
  if (count === Object.keys(kept.extras).length || count > limits.extraColumns) return kept;
  const stamp = nextStamp(null, fieldStamp(kept, 'extras'), duplicate.id);
  return changed(kept, { extras, stamps: { extras: stamp } });
}

/**
 * The other side of a merge: it gains the duplicate's codes and facts, fills its own gaps, and takes
 * the edits that were made to the duplicate after the merge. The duplicate's deletion is not its own.
 */
export function absorbed(kept: Attendee, duplicate: Attendee): Attendee {
  if (duplicate.sameTicket) return joinedWithTwin(kept, duplicate);
  let result = changed(kept, {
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
      result = corrected(result, { [field]: duplicate[field] }, { stamp, at });
    }
  }
  for (const field of fillableFields) {
    const before = fieldStamp(result, field);
    const isGap =
      !result.correctedAt[field] && (result[field] === null || isBy(before, duplicate.id));
    if (!isGap || result[field] === duplicate[field]) continue;
    // Only just above the gap, so that whatever anyone says of this attendee wins.
    const stamp = nextStamp(null, before, duplicate.id);
    result = changed(result, { [field]: duplicate[field], stamps: { [field]: stamp } });
  }
  return withMissingExtras(result, duplicate);
}

/** A merge made at a desk. That both entries were checked in is known to whoever merges them. */
export function absorbedByHand(kept: Attendee, duplicate: Attendee): Attendee {
  const known = new Set(conflictsOf(kept).map(({ key }) => key));
  const together = absorbed(kept, duplicate);
  const expected = conflictsOf(together).filter(
    ({ key, kind }) => kind === 'admitted-twice' && !known.has(key),
  );
  return withReviewed(
    together,
    expected.map(({ key }) => key),
  );
}
