import type { PaymentEntry } from '#shared/payments/deskPayments';
import { call } from '../../ui/bridge';
import { t } from '../../ui/messages';
import type { Toasts } from '../../ui/toasts.svelte';
import { describePayment } from './describePayment';

export function takeBackPayment(id: string, entry: PaymentEntry, toasts: Toasts): Promise<unknown> {
  return toasts.attempt(call('desk.takeBackPayment', { id, paymentId: entry.id }), () =>
    t('payments.takenBack', { payment: describePayment(entry.payment) }),
  );
}
