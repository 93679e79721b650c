import { anyMustSurvive, type Entry } from './history';

/** Whether `b` must count as the later: its author had seen `a`, or it was later in true time. */
export const precedes = (a: Entry, b: Entry) =>
  a.latest < b.earliest ||
  (a.isDistinct && b.saw.includes(a.mark)) ||
  (a.by === b.by && a.subject === b.subject && a.place < b.place);

const isCancellation = ({ topic, value, byHand }: Entry) =>
  topic === 'status' && value === 'cancelled' && !byHand;

function beats(winner: Entry, loser: Entry, writes: Entry[]) {
  if (Boolean(winner.byHand) === Boolean(loser.byHand)) return precedes(loser, winner);
  // A cancellation outranks a correction, unless it only repeats one that the correcting desk had seen.
  const follows = (write: Entry) =>
    isCancellation(write) &&
    write.mustSurvive &&
    precedes(write, winner) &&
    winner.saw.includes(write.mark);
  return winner.byHand && (!isCancellation(loser) || writes.some(follows));
}

/** The values that may stand after these writes: exactly one, unless some were lost or are tied. */
export function winningValues(writes: Entry[], ...untilWritten: unknown[]) {
  const standing = writes.filter(
    (write) => !writes.some((other) => other.mustSurvive && beats(other, write, writes)),
  );
  return [...standing.map(({ value }) => value), ...(anyMustSurvive(writes) ? [] : untilWritten)];
}
