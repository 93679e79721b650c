import { withFact, type CheckInFact } from '../checkIn/checkInFact';
import { conflictsOf } from '../checkIn/conflicts';
import { codesOf, type Attendee, type AttendeePatch } from './attendee';

// Each change here can be made twice, or out of order with the others, and give the same result.
// That is what lets a station lay its unsent work over any version that the hub sends.

type Correction = AttendeePatch & { deleted?: boolean };

const union = (a: string[], b: string[]): string[] => [...new Set([...a, ...b])];

/** Changes the fields that nobody has changed since `at`. */
export function corrected(attendee: Attendee, correction: Correction, at: string): Attendee {
  const winning = Object.entries(correction).filter(
    ([field]) => at >= (attendee.correctedAt[field] ?? ''),
  );
  const { name, email, ticketCode, source, importedAs = { name, email, ticketCode } } = attendee;
  return {
    ...attendee,
    ...(source === 'import' && { importedAs }),
    ...Object.fromEntries(winning),
    correctedAt: {
      ...attendee.correctedAt,
      ...Object.fromEntries(winning.map(([field]) => [field, at])),
    },
  };
}

export function withFacts(attendee: Attendee, facts: CheckInFact[]): Attendee {
  return { ...attendee, checkIns: facts.reduce(withFact, attendee.checkIns) };
}

export function withReviewed(attendee: Attendee, keys: string[]): Attendee {
  return { ...attendee, reviewed: union(attendee.reviewed, keys) };
}

/** The duplicate's side of a merge. */
export function mergedAway(duplicate: Attendee, into: string): Attendee {
  return { ...duplicate, mergedInto: into, deleted: true };
}

/** The other side of a merge: it gains the duplicate's codes and facts, and fills its own gaps. */
export function absorbed(kept: Attendee, duplicate: Attendee): Attendee {
  const codes = union(kept.otherCodes, codesOf(duplicate));
  const together = withFacts(kept, duplicate.checkIns);
  // That both entries were checked in is known to whoever merges them.
  const known = new Set(conflictsOf(kept).map(({ key }) => key));
  const expected = conflictsOf(together).filter(
    ({ key, kind }) => kind === 'admitted-twice' && !known.has(key),
  );
  return {
    ...withReviewed(
      together,
      expected.map(({ key }) => key),
    ),
    otherCodes: codes.filter((code) => code !== kept.ticketCode),
    preferredName: kept.preferredName ?? duplicate.preferredName,
    company: kept.company ?? duplicate.company,
    ticketType: kept.ticketType ?? duplicate.ticketType,
  };
}

function laterCorrections(copy: Attendee, than: Attendee): [string, string][] {
  return Object.entries(copy.correctedAt).filter(
    ([field, at]) => field in copy && at > (than.correctedAt[field] ?? ''),
  );
}

/** Whether a copy holds work, done by people at desks, that another version lacks. */
export function knowsMore(copy: Attendee, than: Attendee | undefined): boolean {
  const deskFacts = copy.checkIns.filter(({ stationId }) => stationId);
  if (!than) {
    const edited = Object.keys(copy.correctedAt).length > 0;
    return copy.source === 'walk-in' || deskFacts.length > 0 || edited;
  }
  return (
    deskFacts.some((fact) => !than.checkIns.some(({ id }) => id === fact.id)) ||
    laterCorrections(copy, than).length > 0 ||
    copy.reviewed.some((key) => !than.reviewed.includes(key)) ||
    (copy.mergedInto !== null && than.mergedInto === null)
  );
}

/** Adds the facts, reviews and later corrections of another copy of the same attendee. */
export function joined(attendee: Attendee, copy: Attendee): Attendee {
  const edited = laterCorrections(copy, attendee).reduce(
    (result, [field, at]) => corrected(result, { [field]: copy[field as keyof Correction] }, at),
    attendee,
  );
  return withReviewed(withFacts(edited, copy.checkIns), copy.reviewed);
}
