import type { CheckInList } from '#shared/checkIn/checkInList';
import { objectionsIn, type Objection } from '#shared/checkIn/verdict';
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

type FormatTime = (instant: string) => string;

function explain(
  objection: Objection,
  { attendee }: CheckInResult,
  list: CheckInList,
  when: FormatTime,
): string {
  if (objection.kind === 'already-in') {
    const { at, stationName } = objection.first;
    return alreadyIn(at && when(at), shownName(stationName));
  }
  if (objection.kind === 'cancelled' && objection.reason) return t('registrar.reason.replaced');
  if (objection.kind !== 'wrong-list') return t(`registrar.reason.${objection.kind}`);
  if (objection.reason === 'ticket-type') {
    const type = attendee?.ticketType;
    return type
      ? t('registrar.reason.ticket-type', { list: shownName(list.name), type })
      : t('registrar.reason.no-ticket-type', { list: shownName(list.name) });
  }
  const edge = objection.reason === 'closed' ? list.closesAt : list.opensAt;
  return t(`registrar.reason.${objection.reason}`, {
    list: shownName(list.name),
    time: edge ? when(edge) : '',
  });
}

/** The lines under a verdict: each reason for a refusal, or the company of someone who may pass. */
export function reasonsFor(result: CheckInResult, list: CheckInList, when: FormatTime): string[] {
  const { attendee, verdict, factId } = result;
  if (verdict.kind === 'welcome' || verdict.kind === 'goodbye') return [attendee?.company ?? ''];
  if (verdict.kind === 'unknown' || verdict.kind === 'not-inside')
    return [t(`registrar.reason.${verdict.kind}`)];
  const reasons = objectionsIn(verdict).map((objection) => explain(objection, result, list, when));
  return factId ? [t('registrar.reason.overridden'), ...reasons] : reasons;
}
