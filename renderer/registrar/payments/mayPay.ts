import type { Attendee } from '#shared/attendees/attendee';
import { standingPaymentsOf } from '#shared/payments/deskPayments';
import type { Settings } from '#shared/settings/settings';

/** A valid ticket may be paid for too: an import does not always say who still owes. */
export const mayPay = (attendee: Attendee, { payments }: Settings): boolean =>
  payments.atDesk && attendee.status !== 'cancelled' && standingPaymentsOf(attendee).length === 0;
