import { latestStamp, nextStamp, noStamp, type Stamp } from '../merge/stamp';
import type { Attendee, AttendeeDetails } from './attendee';
import { columnKey } from './correctedColumns';

// A desk's correction beats any import, but for two: a later transfer of the ticket, after which the
// correction is about someone else, and a later cancellation.

/** The fields that describe a ticket's holder, and so change with a transfer. */
export const holderFields = [
  'name',
  'firstName',
  'lastName',
  'preferredName',
  'nameReading',
  'email',
  'company',
  'extras',
] as const satisfies (keyof AttendeeDetails)[];

/**
 * Each has three names in `stamps`. `count` goes up by one each time, so that a restored hub which imports the
 * same transfer again outranks no correction made in between. `at` is the import's stamp. `lost` is the count
 * at which a correction was last outranked.
 */
export const outrankers = {
  transfer: { count: 'transfers', at: 'transferred', lost: 'lostToTransfer' },
  cancellation: { count: 'cancellations', at: 'cancelled', lost: 'lostToCancellation' },
} as const;
export type Outranker = (typeof outrankers)[keyof typeof outrankers];

type Stamped = Pick<Attendee, 'stamps' | 'correctedAt'>;

/** What outranks a correction of this field or column. */
export function outrankerOf(key: string): Outranker | undefined {
  if (key === 'status') return outrankers.cancellation;
  const isHolders = holderFields.some((field) => field === key) || key.startsWith(columnKey(''));
  return isHolders ? outrankers.transfer : undefined;
}

export const countOf = ({ stamps }: Stamped, outranker: Outranker | undefined): Stamp =>
  (outranker && stamps[outranker.count]) ?? noStamp;

const hasCorrections = ({ correctedAt }: Stamped, outranker: Outranker): boolean =>
  Object.keys(correctedAt).some((key) => outrankerOf(key) === outranker);

/** The attendee after one more transfer or cancellation, without the corrections that it outranks. */
export function withOutranking(attendee: Attendee, outranker: Outranker, stamp: Stamp): Attendee {
  const count = nextStamp(null, countOf(attendee, outranker));
  const others = (byKey: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => outrankerOf(key) !== outranker));
  const stamps = { ...others(attendee.stamps), [outranker.count]: count, [outranker.at]: stamp };
  if (hasCorrections(attendee, outranker)) stamps[outranker.lost] = count;
  return { ...attendee, stamps, correctedAt: others(attendee.correctedAt) };
}

/** Merges the stamps of transfers and cancellations, and notes where one copy's corrections lose to them. */
export function mergeOutranking(copies: Stamped[]): Record<string, Stamp> {
  const stamps = Object.values(outrankers).flatMap((outranker) => {
    const latest = (name: string): Stamp => latestStamp(copies.map((copy) => copy.stamps[name]));
    const count = latest(outranker.count);
    const losses = copies
      .filter((copy) => countOf(copy, outranker) < count && hasCorrections(copy, outranker))
      .map((copy) => nextStamp(null, countOf(copy, outranker)));
    return [
      [outranker.count, count],
      [outranker.at, latest(outranker.at)],
      [outranker.lost, latestStamp([latest(outranker.lost), ...losses])],
    ];
  });
  return Object.fromEntries(stamps.filter(([, stamp]) => stamp));
}

/** The key of the conflict for the corrections that were last outranked. Undefined if none were. */
export function lossKeyOf({ stamps }: Stamped, { lost }: Outranker): string | undefined {
  return stamps[lost] && `${lost}:${stamps[lost]}`;
}
