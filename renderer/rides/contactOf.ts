import type { Ride } from '#shared/rides/ride';
import { t } from '../ui/messages';

/** Whom to call about a ride. Bidi isolates keep a telephone number's groups in order in Arabic. */
export function contactOf({ name, phone }: Ride['company']): string {
  return phone ? t('rides.contact', { company: name, phone: `\u2066${phone}\u2069` }) : name;
}
