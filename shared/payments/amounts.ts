import { message } from '../messages/message';
import { FoyerError } from '../protocol/problem';

export function decimalsOf(currency: string): number {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

/** Adds in thousandths, the smallest unit of any currency, so that 0.1 and 0.2 make 0.3. */
export const sumOf = (amounts: number[]): number =>
  amounts.reduce((sum, amount) => sum + Math.round(amount * 1_000), 0) / 1_000;

const arabicDigits = '٠١٢٣٤٥٦٧٨٩';

/** Reads "12.50" or "12,50". Grouped digits are refused, since "1,200" could be either of two amounts. */
export function parseAmount(typed: string, currency: string): number {
  const text = typed
    .normalize('NFKC')
    .trim()
    .replace(/[٠-٩]/g, (digit) => String(arabicDigits.indexOf(digit)));
  const [, whole, fraction = ''] = /^(\d{1,9})(?:[.,٫](\d+))?$/.exec(text) ?? [];
  const decimals = decimalsOf(currency);
  if (whole && fraction.length <= decimals) return Number(`${whole}.${fraction}`);
  const example = (1_250).toFixed(decimals);
  throw new FoyerError('invalid', message('problem.payment.notAmount', { typed, example }), {
    field: 'amount',
  });
}
