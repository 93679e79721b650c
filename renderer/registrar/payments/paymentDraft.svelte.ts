import { comparable } from '#shared/attendees/personKey';
import { decimalsOf, parseAmount } from '#shared/payments/amounts';
import type { Payment, PaymentSettings } from '#shared/payments/payment';

/** A payment as a desk types it. The amount follows the ticket type's price until one is typed. */
export class PaymentDraft {
  means = $state<Payment['means']>('cash');
  #typed = $state<string>();

  constructor(
    readonly settings: PaymentSettings,
    private readonly ticketType: () => string | null,
  ) {}

  get amount(): string {
    const { prices, currency } = this.settings;
    const price = prices.find(
      ({ ticketType }) => comparable(ticketType) === comparable(this.ticketType()),
    );
    return this.#typed ?? price?.amount.toFixed(decimalsOf(currency)) ?? '';
  }

  set amount(typed: string) {
    this.#typed = typed;
  }

  /** Throws, naming the field, if the amount is none. */
  read(): Payment {
    const { currency } = this.settings;
    return { amount: parseAmount(this.amount, currency), currency, means: this.means };
  }
}
