import type { CheckInList } from '#shared/checkIn/checkInList';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { t } from '../ui/messages';
import { shownName } from '../ui/shownName';

function alreadyIn(time: string | null, desk: string | null): string {
  if (time && desk) return t('registrar.reason.already-in.timeAndDesk', { time, desk });
  if (time) return t('registrar.reason.already-in.time', { time });
  return desk
    ? t('registrar.reason.already-in.desk', { desk })
    : t('registrar.reason.already-in.imported');
}

/** The line under a verdict: the reason for a refusal, or the company of someone who may pass. */
export function reasonFor(
  { attendee, verdict, factId }: CheckInResult,
  list: CheckInList,
  when: (instant: string) => string,
): string {
  if (verdict.kind === 'welcome' || verdict.kind === 'goodbye') return attendee?.company ?? '';
  if (factId) return t('registrar.reason.overridden');
  if (verdict.kind === 'already-in')
    return alreadyIn(
      verdict.first.at && when(verdict.first.at),
      shownName(verdict.first.stationName),
    );
  if (verdict.kind === 'cancelled' && verdict.reason) return t('registrar.reason.replaced');
  if (verdict.kind !== 'wrong-list') return t(`registrar.reason.${verdict.kind}`);
  if (verdict.reason === 'ticket-type') {
    const type = attendee?.ticketType;
    return type
      ? t('registrar.reason.ticket-type', { list: shownName(list.name), type })
      : t('registrar.reason.no-ticket-type', { list: shownName(list.name) });
  }
  const edge = verdict.reason === 'closed' ? list.closesAt : list.opensAt;
  return t(`registrar.reason.${verdict.reason}`, {
    list: shownName(list.name),
    time: edge ? when(edge) : '',
  });
}
