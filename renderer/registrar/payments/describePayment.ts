import type { Payment } from '#shared/payments/payment';
import { formatMoney } from '../../ui/formats';
import { t } from '../../ui/messages';

export const describePayment = (payment: Payment): string =>
  `${formatMoney(payment)} · ${t(`payments.means.${payment.means}`)}`;
