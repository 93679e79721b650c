import type { Attendee } from '../attendees/attendee';
import { withCorrection, withEntry } from '../attendees/attendeeChanges';
import { isCorrectedBy, type Deed } from '../attendees/history';
import { fieldStamp } from '../attendees/mergeAttendees';
import { latestStamp, nextStamp, type Stamp } from '../merge/stamp';
import { isStatusLeftToList, paymentsOf, standingPaymentsOf } from './deskPayments';
import type { Payment } from './payment';

const aboveStatus = (attendee: Attendee, stamp: Stamp): Stamp =>
  latestStamp([stamp, nextStamp(null, fieldStamp(attendee, 'status'))]);

/** A payment corrects the status to valid, so a list that still says "unpaid" does not undo it. */
export function withPayment(attendee: Attendee, payment: Payment, deed: Deed): Attendee {
  if (paymentsOf(attendee).some(({ id }) => id === deed.id)) return attendee;
  const before = standingPaymentsOf(attendee)[0]?.before ?? {
    status: attendee.status,
    wasByHand: Boolean(attendee.correctedAt.status) && !isStatusLeftToList(attendee),
  };
  const paid = withEntry(attendee, { ...deed, kind: 'payment', payment, before });
  // Another desk's taking back its own payment says nothing about this one, even if it came later.
  const stamp = isCorrectedBy(attendee, 'status', 'payment-taken-back')
    ? aboveStatus(attendee, deed.stamp)
    : deed.stamp;
  return withCorrection(paid, { status: 'valid' }, { stamp, at: deed.at });
}

/** Puts the status back too, unless another payment stands or the status has been set since. */
export function withPaymentTakenBack(attendee: Attendee, cancels: string, deed: Deed): Attendee {
  const before = standingPaymentsOf(attendee).find(({ id }) => id === cancels)?.before;
  const next = withEntry(attendee, { ...deed, kind: 'payment-taken-back', cancels });
  if (
    !before ||
    standingPaymentsOf(next).length > 0 ||
    !isCorrectedBy(attendee, 'status', 'payment')
  )
    return next;
  const status = before.wasByHand ? before.status : (next.importedAs?.status ?? before.status);
  return withCorrection(next, { status }, { stamp: aboveStatus(next, deed.stamp), at: deed.at });
}
