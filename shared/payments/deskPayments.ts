import type { Attendee } from '../attendees/attendee';
import { isCorrectedBy, type HistoryEntry } from '../attendees/history';
import type { Payment } from './payment';

export type PaymentEntry = HistoryEntry & { payment: Payment };

type WithHistory = Pick<Attendee, 'history'>;

export const paymentsOf = ({ history = [] }: WithHistory): PaymentEntry[] =>
  history.filter((entry): entry is PaymentEntry => entry.payment !== undefined);

/** The payments that nobody has taken back, oldest first. */
export function standingPaymentsOf(attendee: WithHistory): PaymentEntry[] {
  return paymentsOf(attendee).filter(
    ({ id }) => !attendee.history?.some(({ cancels }) => cancels === id),
  );
}

/** After a mistaken payment is taken back, the ticket's status is its list's to change again. */
export function isStatusLeftToList(attendee: Attendee): boolean {
  return (
    isCorrectedBy(attendee, 'status', 'payment-taken-back') &&
    !paymentsOf(attendee).at(-1)?.before?.wasByHand
  );
}
