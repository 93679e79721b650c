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
import { addCorrectedColumns, columnsWithinLimit, unionOfColumns } from './correctedColumns';
import { unwithdrawnCodesOf } from './deskCodes';
import { mergeHistories } from './history';
import { mergeNotes } from './notes';
import { countOf, mergeOutranking, outrankerOf, outrankers } from './outranking';

type StampedField = keyof AttendeeDetails | 'groupIds';

const isBlank = (value: Attendee[StampedField]): boolean =>
  value === null ||
  value === undefined ||
  (typeof value === 'object' && Object.keys(value).length === 0);

/** A field that was left blank has no stamp, so that a file without a column erases nothing. */
const impliedStamp = (value: Attendee[StampedField], recordStamp: Stamp): Stamp =>
  isBlank(value) ? noStamp : recordStamp;

export function fieldStamp(attendee: Attendee, field: StampedField): Stamp {
  return attendee.stamps[field] ?? impliedStamp(attendee[field], attendee.stamp);
}

/** A field's value in one copy. */
interface Version {
  value: Attendee[StampedField];
  stamp: Stamp;
  correctedAt: string | undefined;
  emailDigest: string | undefined;
  /** Orders by transfers or cancellations, then a correction above an import above a placeholder's hint. */
  rank: string;
}

function versionOf(attendee: Attendee, field: StampedField): Version {
  const correctedAt = attendee.correctedAt[field];
  const stamp = fieldStamp(attendee, field);
  const tier = correctedAt ? 2 : attendee.placeholder ? 0 : 1;
  const rank = `${countOf(attendee, outrankerOf(field))} ${tier}${stamp} `;
  const emailDigest = field === 'email' ? attendee.emailDigest : undefined;
  return { value: attendee[field], stamp, correctedAt, emailDigest, rank };
}

/**
 * An older version keeps the stamp of a field that it does not know, but not the value. So of two with
 * the same rank, a value beats a blank.
 */
function winnerOf(a: Version, b: Version): Version {
  return higher(
    a,
    b,
    ({ rank, value }) => `${rank}${value === undefined ? 0 : isBlank(value) ? 1 : 2}`,
  );
}

function mergeField(merged: Attendee, copies: [Attendee, Attendee], field: StampedField): void {
  const [a, b] = [versionOf(copies[0], field), versionOf(copies[1], field)];
  const winner = winnerOf(a, b);
  Object.assign(merged, { [field]: winner.value });
  if (field === 'email') merged.emailDigest = winner.emailDigest;
  if (field === 'extras') {
    if (a.rank === b.rank) merged.extras = unionOfColumns(copies[0].extras, copies[1].extras);
    const transfers = countOf(merged, outrankerOf(field));
    const current = copies.filter((copy) => countOf(copy, outrankerOf(field)) === transfers);
    addCorrectedColumns(merged, current, winner.correctedAt ? winner.stamp : noStamp);
    merged.extras = columnsWithinLimit(merged);
  }
  const correctedAt =
    a.rank === b.rank ? eitherOf(a.correctedAt, b.correctedAt) : winner.correctedAt;
  if (correctedAt) merged.correctedAt[field] = correctedAt;
  if (winner.stamp !== impliedStamp(merged[field], merged.stamp))
    merged.stamps[field] = winner.stamp;
}

function mergeImportedAs(a: Attendee, b: Attendee): Attendee['importedAs'] {
  const rankOf = ({ importedAs, stamps }: Attendee): string =>
    importedAs ? `1${stamps.importedAs ?? noStamp} ${importedAs.status ? 1 : 0}` : '0';
  if (rankOf(a) === rankOf(b)) return eitherOf(a.importedAs, b.importedAs);
  return higher(a, b, rankOf).importedAs;
}

/**
 * A copy that has missed a transfer of the ticket has the former holder's further codes. Those that a desk
 * gave are left to `unwithdrawnCodesOf`, which knows when.
 */
function holdersCodesOf(copy: Attendee, other: Attendee): string[] {
  const { otherCodes, history = [] } = copy;
  if (countOf(copy, outrankers.transfer) >= countOf(other, outrankers.transfer)) return otherCodes;
  return otherCodes.filter((code) => history.some((entry) => entry.code === code));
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
    stamps: mergeOutranking([a, b]),
    checkIns: mergeFacts(a.checkIns, b.checkIns),
    notes: mergeNotes(a.notes, b.notes),
    history: mergeHistories(a.history, b.history),
    otherCodes: union(holdersCodesOf(a, b), holdersCodesOf(b, a)),
    replacedCodes:
      (a.replacedCodes ?? b.replacedCodes) && union(a.replacedCodes ?? [], b.replacedCodes ?? []),
    reviewed: union(a.reviewed, b.reviewed),
    mergedFrom: union(a.mergedFrom, b.mergedFrom),
    duplicateOf: eitherOf(a.duplicateOf, b.duplicateOf),
    importedAs: mergeImportedAs(a, b),
    shopTicket: eitherOf(a.shopTicket, b.shopTicket),
    placeholder: a.placeholder && b.placeholder,
  };

  // A newer version's fields merge like any other.
  const unknownFields = unknownKeysIn(attendeeSchema, a, b) as StampedField[];
  for (const field of [...detailFields, 'groupIds' as const, ...unknownFields])
    mergeField(merged, [a, b], field);

  for (const name of recordEvents) {
    const stamp = latestStamp([a.stamps[name], b.stamps[name]]);
    if (stamp) merged.stamps[name] = stamp;
  }
  const deletedAt = eitherOf(a.correctedAt.deleted, b.correctedAt.deleted);
  if (deletedAt) merged.correctedAt.deleted = deletedAt;
  merged.otherCodes = unwithdrawnCodesOf(merged);
  merged.deleted = isOffTheList(merged);
  return withoutUndefined(merged);
}
