import type { CheckInList } from '#shared/checkIn/checkInList';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { text } from './text';

/** The line under a verdict: why it is a no, or what is useful to know about a yes. */
export function reasonFor(
  { attendee, verdict, factId }: CheckInResult,
  list: CheckInList,
  when: (instant: string) => string,
): string {
  if (verdict.kind === 'welcome' || verdict.kind === 'goodbye')
    return [attendee?.ticketType, attendee?.company].filter(Boolean).join(' · ');
  if (factId) return text.overrideRecorded;
  if (verdict.kind === 'already-in')
    return text.since(verdict.first.at && when(verdict.first.at), verdict.first.stationName);
  if (verdict.kind !== 'wrong-list') return text.reasons[verdict.kind];
  if (verdict.reason === 'ticket-type')
    return text.reasons['ticket-type'](attendee?.ticketType ?? null, list.name);
  const edge = verdict.reason === 'closed' ? list.closesAt : list.opensAt;
  return text.reasons[verdict.reason](list.name, edge ? when(edge) : '');
}
