// The hub may turn down one thing that a station has confirmed: a registration with a code that is taken.
import type { EndState } from '../records';
import type { Entry, History } from './history';
import { ensure } from './violation';

/** The times when walk-ins were switched off that a kiosk had not heard of as it registered someone. */
const unseenClosings = ({ context }: Entry, history: History) =>
  history.on('walkIns').filter(({ value, latest }) => !value && latest >= context?.walkInsOnSince);

export const mayBeKeptAsPending = (registration: Entry, history: History) =>
  unseenClosings(registration, history).length > 0 ||
  history.lastHubFailure >= registration.context?.walkInsOnSince;

function hasRivalForCode({ subject }: Entry, history: History, attendees) {
  const [{ value: code }] = history.about(subject, 'ticketCode');
  return attendees.some(({ id, ticketCode }) => ticketCode === code && id !== subject);
}

export function checkRefusals({ hub, stations }: EndState, history: History) {
  const isCause = {
    conflict: (registration: Entry) => hasRivalForCode(registration, history, hub.attendee),
  };
  for (const { name, attention } of stations) {
    for (const { subjectId, types, problem } of attention.refusals) {
      const [registration] = history.about(subjectId, 'registered');
      ensure(
        String(types) === 'attendee.create' && isCause[problem.code]?.(registration),
        `The hub refused ${types} of ${name}: ${problem.code}, ${problem.detail}`,
        history.about(subjectId),
      );
    }
  }
}
