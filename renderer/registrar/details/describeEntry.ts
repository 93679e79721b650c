import { detailFields, isNamePart, type Attendee } from '#shared/attendees/attendee';
import { columnKey } from '#shared/attendees/correctedColumns';
import { historyKinds, printsOf, type HistoryEntry } from '#shared/attendees/history';
import { formatItems } from '../../ui/formats';
import { format, t } from '../../ui/messages';
import { describePayment } from '../payments/describePayment';

function changesIn({ fields = [], status }: HistoryEntry): string[] {
  return fields.flatMap((key) => {
    if (key.startsWith(columnKey(''))) return key.slice(columnKey('').length);
    if (key === 'status' && status)
      return t('registrar.history.status', { status: t(`status.${status}`) });
    const field = detailFields.find((each) => each === key);
    if (!field || isNamePart(field)) return [];
    return field === 'extras' ? t('feature.columns') : t(`field.${field}`);
  });
}

/** What was done, and to what. Undefined for a kind from a later version, and for what another line shows. */
export function describeEntry(entry: HistoryEntry, attendee: Attendee): string | undefined {
  const { kind, payment, code, withdraws = [] } = entry;
  if (!historyKinds.includes(kind) || kind === 'payment-taken-back') return undefined;
  if (entry.mail) {
    const { outcome, subject, reason } = entry.mail;
    return [
      t('registrar.history.entry.mail'),
      t(`mail.outcome.${outcome}`),
      subject,
      format(reason),
    ]
      .filter(Boolean)
      .join(' · ');
  }
  if (kind === 'printed')
    return t('registrar.history.printed', { place: printsOf(attendee).indexOf(entry) + 1 });
  const subject = payment
    ? describePayment(payment)
    : (code ?? formatItems([...withdraws, ...changesIn(entry)]));
  return [t(`registrar.history.entry.${kind}`), subject].filter(Boolean).join(' · ');
}
