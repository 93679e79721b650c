import { valuesOf } from '#shared/attendees/fieldValues';
import type { ValidWhen } from '#shared/checkIn/validity';
import { objectionsIn, type Door, type Objection } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { formatWeekday } from '../ui/formats';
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

export function describeValidity(when: ValidWhen, formatTime: FormatTime): string {
  if ('days' in when) return t('registrar.reason.validOn', { days: when.days.map(formatWeekday) });
  return 'from' in when
    ? t('registrar.reason.validFrom', { time: formatTime(when.from) })
    : t('registrar.reason.validUntil', { time: formatTime(when.until) });
}

function explain(
  objection: Objection,
  { attendee }: CheckInResult,
  { list, rules }: Door,
  when: FormatTime,
): string {
  if (objection.kind === 'already-in') {
    const { at, stationName } = objection.first;
    if (list.handOut && at && stationName)
      return t('registrar.reason.collected', { time: when(at), desk: shownName(stationName) });
    return alreadyIn(at && when(at), shownName(stationName));
  }
  if (objection.kind === 'cancelled' && objection.reason) return t('registrar.reason.replaced');
  if (objection.kind !== 'wrong-list') return t(`registrar.reason.${objection.kind}`);
  if (objection.reason === 'not-valid-now') return describeValidity(objection.when, when);
  if (objection.reason === 'not-booked') {
    const values =
      attendee && list.requires ? valuesOf(attendee, list.requires.field, rules.groups) : [];
    return values.length > 0
      ? t('registrar.reason.booked', { values })
      : t('registrar.reason.bookedNothing', { list: shownName(list.name) });
  }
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
export function reasonsFor(result: CheckInResult, door: Door, when: FormatTime): string[] {
  const { attendee, verdict, factId } = result;
  if (verdict.kind === 'welcome' || verdict.kind === 'goodbye') return [attendee?.company ?? ''];
  if (verdict.kind === 'unknown' || verdict.kind === 'not-inside')
    return [t(`registrar.reason.${verdict.kind}`)];
  const reasons = objectionsIn(verdict).map((objection) => explain(objection, result, door, when));
  return factId ? [t('registrar.reason.overridden'), ...reasons] : reasons;
}
