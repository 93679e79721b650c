import { mergeAttendees } from '../attendees/mergeAttendees';
import { mergeScores, scoreSchema } from '../game/score';
import { mergeOffers } from '../protocol/offer';
import { recordOf, type AnyRecord, type RecordKind, type RecordOf } from '../protocol/records';
import { mergeRefusedChanges } from '../protocol/refusedChange';
import { mergeRevocations } from '../protocol/revocation';
import { mergeRides, rideSchema } from '../rides/ride';
import { mergeSections } from '../settings/mergeSections';
import { canonicalJson } from './choose';
import type { Stamp } from './stamp';
import { mergingUnknownKeys } from './unknownKeys';

const merges: { [K in RecordKind]: (a: RecordOf<K>, b: RecordOf<K>) => RecordOf<K> } = {
  attendee: mergeAttendees,
  setting: mergeSections,
  score: mergingUnknownKeys(scoreSchema, mergeScores),
  ride: mergingUnknownKeys(rideSchema, mergeRides),
  revocation: mergeRevocations,
  offer: mergeOffers,
  refusal: mergeRefusedChanges,
};

/** Joins two copies of one record. It is commutative, associative and idempotent. */
export function mergeRecords<K extends RecordKind>(
  kind: K,
  a: RecordOf<K> | undefined,
  b: RecordOf<K>,
): RecordOf<K> {
  return a ? merges[kind](a, b) : b;
}

/** Each hub gives out its own attendee and check-in numbers, so they do not count as a difference. */
function withoutNumbers({ kind, body }: AnyRecord): AnyRecord['body'] {
  if (kind !== 'attendee') return body;
  return {
    ...body,
    number: null,
    checkIns: body.checkIns.map((fact) => ({ ...fact, number: null })),
  };
}

/** Whether merging a copy into another version of its record would change that. */
export function knowsMore(copy: AnyRecord, than: AnyRecord['body'] | undefined): boolean {
  if (!than) return true;
  if (JSON.stringify(copy.body) === JSON.stringify(than)) return false;
  const mergedWith = (body: AnyRecord['body']): string =>
    canonicalJson(withoutNumbers(recordOf(copy.kind, mergeRecords(copy.kind, than, body))));
  return mergedWith(copy.body) !== mergedWith(than);
}

/** Every stamp in a record. A new change must be stamped above them all. */
export function stampsOf(kind: RecordKind, body: AnyRecord['body'] | undefined): Stamp[] {
  const record = body && recordOf(kind, body);
  switch (record?.kind) {
    case 'attendee': {
      const { stamp, stamps, checkIns, history = [] } = record.body;
      return [
        stamp,
        ...Object.values(stamps),
        ...[...checkIns, ...history].map((each) => each.stamp),
      ];
    }
    case 'setting':
      return [record.body.stamp, ...(record.body.lists?.stamps.map(([, stamp]) => stamp) ?? [])];
    case 'ride':
      return record.body.stamp ? [record.body.stamp] : [];
    default:
      return [];
  }
}
