// The hub may turn down two things that a station has confirmed, both of them registrations.
import type { EndState } from '../records';
import type { Entry, Ledger } from './ledger';
import { ensure } from './violation';

/** The times when walk-ins were switched off that a kiosk had not heard of as it registered someone. */
const unseenClosings = ({ context }: Entry, ledger: Ledger) =>
  ledger.on('walkIns').filter(({ value, latest }) => !value && latest >= context?.walkInsOnSince);

export const mayBeKeptAsPending = (registration: Entry, ledger: Ledger) =>
  unseenClosings(registration, ledger).length > 0 ||
  ledger.lastHubFailure >= registration.context?.walkInsOnSince;

function hasRivalForCode({ subject }: Entry, ledger: Ledger, attendees) {
  const [{ value: code }] = ledger.about(subject, 'ticketCode');
  return attendees.some(({ id, ticketCode }) => ticketCode === code && id !== subject);
}

export function checkRefusals({ hub, stations }: EndState, ledger: Ledger) {
  const isCause = {
    conflict: (registration: Entry) => hasRivalForCode(registration, ledger, hub.attendee),
    forbidden: (registration: Entry) =>
      unseenClosings(registration, ledger).some(({ earliest }) => earliest < registration.latest),
  };
  for (const { name, attention } of stations) {
    for (const { subjectId, types, problem } of attention.refusals) {
      const [registration] = ledger.about(subjectId, 'registered');
      ensure(
        String(types) === 'attendee.create' && isCause[problem.code]?.(registration),
        `The hub refused ${types} of ${name}: ${problem.code}, ${problem.detail}`,
        ledger.about(subjectId),
      );
    }
  }
}
