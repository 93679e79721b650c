import type { Family } from './families';
import { anyMustSurvive, type Entry, type History } from './history';
import { precedes } from './order';
import { mayBeKeptAsPending } from './refusals';
import { ensure } from './violation';

const correctionsOf = (id: string, family: Family) =>
  family.entries('status').filter(({ subject, byHand }) => subject === id && byHand);

/**
 * The statuses that payments allow, where the writes alone allow the `usual` ones. Taking a payment back returns
 * to an earlier status, and a duplicate's payment settles a pending ticket. Neither undoes a later correction.
 */
export function statusesAfterPayments(
  id: string,
  usual: unknown[],
  family: Family,
  history: History,
) {
  const entries = (kind: string) =>
    family.entries('entry').filter(({ value }) => value.kind === kind);
  const [payments, takenBack] = [entries('payment'), entries('payment-taken-back')];
  const duplicates = payments.filter(({ subject }) => subject !== id);
  const causes = [...takenBack, ...duplicates, ...(duplicates.length > 0 ? family.merges : [])];
  const isLast = (write: Entry) => causes.every((cause) => precedes(cause, write));
  if (causes.length === 0 || anyMustSurvive(correctionsOf(id, family).filter(isLast))) return usual;

  const isVoid = ({ place }: Entry) =>
    payments.some(
      (payment) =>
        payment.place === place &&
        anyMustSurvive(takenBack.filter(({ value }) => value.cancels === payment.value.id)),
    );
  const earlier = family
    .entries('status')
    .filter((write) => !isVoid(write))
    .map(({ value }) => value);
  if (family.entries('registered').some((each) => mayBeKeptAsPending(each, history)))
    earlier.push('pending');
  if (takenBack.length > 0) return earlier;
  return earlier.includes('pending') ? [...usual, 'valid'] : usual;
}

/** A list's cancellation may outrank a desk's correction, but never without telling the desks. */
export function checkCancellation({ id, status, correctedAt, stamps }, family: Family) {
  const corrections = correctionsOf(id, family);
  const isOutranked = status === 'cancelled' && !correctedAt.status && anyMustSurvive(corrections);
  ensure(
    !isOutranked || stamps.lostToCancellation,
    `Nobody is told that a cancellation outranked the status of ${id}`,
    family.entries('status'),
  );
}
