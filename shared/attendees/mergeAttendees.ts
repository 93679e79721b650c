import { mergeFacts } from '../checkIn/checkInFact';
import { eitherOf, higher, lowerNumber, union } from '../merge/choose';
import { latestStamp, noStamp, type Stamp } from '../merge/stamp';
import { unknownKeysIn } from '../merge/unknownKeys';
import {
  attendeeSchema,
  createTombstone,
  detailFields,
  isOffTheList,
  recordEvents,
  type Attendee,
  type AttendeeDetails,
} from './attendee';
import { mergeNotes } from './notes';

type DetailField = keyof AttendeeDetails;

const isBlank = (value: Attendee[DetailField]): boolean =>
  value === null ||
  value === undefined ||
  (typeof value === 'object' && Object.keys(value).length === 0);

/** A field that was left blank has no stamp, so that a file without a column erases nothing. */
const impliedStamp = (value: Attendee[DetailField], recordStamp: Stamp): Stamp =>
  isBlank(value) ? noStamp : recordStamp;

export function fieldStamp(attendee: Attendee, field: DetailField): Stamp {
  return attendee.stamps[field] ?? impliedStamp(attendee[field], attendee.stamp);
}

/**
 * A field's value in one copy. `rank` orders a correction above an import above a placeholder's hint.
 * An older version keeps the stamp of a field that it does not know, but not the value. So of two with
 * the same stamp, a value beats a blank.
 */
function versionOf(
  attendee: Attendee,
  field: DetailField,
): {
  rank: string;
  value: Attendee[DetailField];
  stamp: Stamp;
  correctedAt: string | undefined;
  emailDigest: string | undefined;
} {
  const correctedAt = attendee.correctedAt[field];
  const stamp = fieldStamp(attendee, field);
  const tier = correctedAt ? 2 : attendee.placeholder ? 0 : 1;
  const emailDigest = field === 'email' ? attendee.emailDigest : undefined;
  const value = attendee[field];
  const fullness = value === undefined ? 0 : isBlank(value) ? 1 : 2;
  return { rank: `${tier}${stamp} ${fullness}`, value, stamp, correctedAt, emailDigest };
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** Merges the source and the time of registration. A walk-in that an import has matched stays a walk-in. */
function mergeOrigins(
  a: Attendee,
  b: Attendee,
): Pick<Attendee, 'source' | 'registeredAt' | 'stamp'> {
  const [x, y] = a.placeholder === b.placeholder ? [a, b] : a.placeholder ? [b, b] : [a, a];
  return {
    source: higher(x.source, y.source),
    registeredAt: x.registeredAt < y.registeredAt ? x.registeredAt : y.registeredAt,
    stamp: x.stamp < y.stamp ? x.stamp : y.stamp,
  };
}

function mergePointers(a: Attendee, b: Attendee): Pick<Attendee, 'mergedInto' | 'sameTicket'> {
  const pointerOf = ({
    mergedInto,
    sameTicket,
    stamps,
  }: Attendee): Pick<Attendee, 'mergedInto' | 'sameTicket' | 'stamp'> => ({
    mergedInto,
    sameTicket,
    stamp: stamps.mergedInto ?? noStamp,
  });
  const { stamp, ...pointer } = higher(pointerOf(a), pointerOf(b), (each) => each.stamp);
  return pointer;
}

/** Merges two copies of one attendee. If either is erased, so is the result. */
export function mergeAttendees(a: Attendee, b: Attendee): Attendee {
  const number = lowerNumber(a.number, b.number);
  if (a.erased || b.erased) {
    return createTombstone(
      a.id,
      number,
      union(a.erased?.ticketIds ?? [], b.erased?.ticketIds ?? []),
      union(a.erased?.traceIds ?? [], b.erased?.traceIds ?? []),
    );
  }

  const merged: Attendee = {
    ...a,
    ...mergeOrigins(a, b),
    ...mergePointers(a, b),
    number,
    correctedAt: {},
    stamps: {},
    checkIns: mergeFacts(a.checkIns, b.checkIns),
    notes: mergeNotes(a.notes, b.notes),
    otherCodes: union(a.otherCodes, b.otherCodes),
    replacedCodes:
      (a.replacedCodes ?? b.replacedCodes) && union(a.replacedCodes ?? [], b.replacedCodes ?? []),
    reviewed: union(a.reviewed, b.reviewed),
    mergedFrom: union(a.mergedFrom, b.mergedFrom),
    duplicateOf: eitherOf(a.duplicateOf, b.duplicateOf),
    importedAs: eitherOf(a.importedAs, b.importedAs),
    shopTicket: eitherOf(a.shopTicket, b.shopTicket),
    placeholder: a.placeholder && b.placeholder,
  };

  // A newer version's fields merge like any other.
  const unknownFields = unknownKeysIn(attendeeSchema, a, b) as DetailField[];
  for (const field of [...detailFields, ...unknownFields]) {
    const winner = higher(versionOf(a, field), versionOf(b, field), ({ rank }) => rank);
    Object.assign(merged, { [field]: winner.value });
    if (field === 'email') merged.emailDigest = winner.emailDigest;
    if (winner.correctedAt) merged.correctedAt[field] = winner.correctedAt;
    if (winner.stamp !== impliedStamp(winner.value, merged.stamp))
      merged.stamps[field] = winner.stamp;
  }

  for (const name of recordEvents) {
    const stamp = latestStamp([a.stamps[name], b.stamps[name]]);
    if (stamp) merged.stamps[name] = stamp;
  }
  const deletedAt = eitherOf(a.correctedAt.deleted, b.correctedAt.deleted);
  if (deletedAt) merged.correctedAt.deleted = deletedAt;
  merged.deleted = isOffTheList(merged);
  return withoutUndefined(merged);
}
