import { anyMustSurvive, type Entry } from './history';

/** Whether `b` must count as the later: its author had seen `a`, or it was later in true time. */
export const precedes = (a: Entry, b: Entry) =>
  a.latest < b.earliest ||
  (a.isDistinct && b.saw.includes(a.mark)) ||
  (a.by === b.by && a.subject === b.subject && a.place < b.place);

const beats = (winner: Entry, loser: Entry) =>
  Boolean(winner.byHand) === Boolean(loser.byHand) ? precedes(loser, winner) : winner.byHand;

/** The values that may stand after these writes: exactly one, unless some were lost or are tied. */
export function winningValues(writes: Entry[], ...untilWritten: unknown[]) {
  const standing = writes.filter(
    (write) => !writes.some((other) => other.mustSurvive && beats(other, write)),
  );
  return [...standing.map(({ value }) => value), ...(anyMustSurvive(writes) ? [] : untilWritten)];
}
