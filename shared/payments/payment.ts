import { z } from 'zod';
import { fault } from '../protocol/fault';
import { requiredTextSchema } from '../protocol/fields';

export const paymentMeans = ['cash', 'card', 'other'] as const;

/** In the currency's whole units, such as 12.5. */
const amountSchema = z.number().min(0).max(999_999_999);
const currencySchema = z.string().regex(/^[A-Z]{3}$/, fault('problem.input.notCurrency'));

/** Money that a desk has taken. Foyer only notes it. */
export const paymentSchema = z.object({
  amount: amountSchema,
  currency: currencySchema,
  means: z.enum(paymentMeans),
});
export type Payment = z.infer<typeof paymentSchema>;

export const paymentSettingsSchema = z.object({
  /** Whether desks offer "Paid here". */
  atDesk: z.boolean(),
  currency: currencySchema,
  /** The amount that a desk is offered for a ticket type. */
  prices: z.array(z.object({ ticketType: requiredTextSchema(), amount: amountSchema })).max(200),
});
export type PaymentSettings = z.infer<typeof paymentSettingsSchema>;

export const noPayments: PaymentSettings = { atDesk: false, currency: 'EUR', prices: [] };
