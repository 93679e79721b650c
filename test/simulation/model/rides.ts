import type { EndState } from '../records';
import { anyMustSurvive, type Entry, type History } from './history';
import type { Names } from './names';
import { winningValues } from './order';
import { ensure, ensureOneOf } from './violation';

/** The confirmation codes that the cab company gave out, by the time of departure. */
export type Bookings = Map<number, string[]>;

function allowedStates(request: Entry, history: History, { isBooked, isErased, logId }) {
  const { subject, context, earliest } = request;
  const [cancellations, confirmations] = ['cancelled', 'confirmation'].map((topic) =>
    history.about(subject, topic),
  );
  if (anyMustSurvive(cancellations)) return ['cancelled'];
  const states = cancellations.length > 0 || isErased ? ['cancelled'] : [];
  if (confirmations.length > 0 || isBooked) states.push('booked');
  if (anyMustSurvive(confirmations)) return states;
  // The simulated company cannot be told of a change, so staff are asked to call it.
  if (context.byTelephone || context.replaces) states.push('requested');
  // A hub that failed may have been about to call the company, so the ride is never sent again.
  if (context.logId !== logId || earliest <= history.lastHubFailure) states.push('unknown');
  return states;
}

export function checkRides(end: EndState, history: History, names: Names, bookings: Bookings) {
  const rides = new Map(end.hub.ride.map((ride) => [ride.id, ride]));
  for (const id of rides.keys())
    ensure(history.about(id).length > 0, `Nobody asked for ride ${id}`);

  for (const request of history.on('ride')) {
    const { subject: id, value: departureTime, context } = request;
    const [ride, evidence] = [rides.get(id), history.about(id)];
    const codes = bookings.get(Date.parse(departureTime)) ?? [];
    ensure(codes.length <= 1, `The ride ${id} was booked twice`, evidence);
    ensure(ride || !request.mustSurvive, `The ride ${id} is lost`, evidence);
    if (!ride) continue;

    const check = (field: string, allowed: unknown[]) =>
      ensureOneOf(`The ${field} of ride ${id}`, ride[field], allowed, evidence);
    const isErased = names.entriesOf(context.attendeeId, 'erased').length > 0;
    check('departureTime', [departureTime]);
    check('companyId', [context.companyId]);
    check('passengerName', [
      ...(names.mustBeGoneFrom(id) ? [] : [context.passengerName]),
      ...(isErased ? ['—'] : []),
    ]);
    ensure(
      ride.passengerName !== '—' || !ride.attendeeId,
      `The ride ${id} still names a ticket`,
      evidence,
    );
    const isBooked = codes.length > 0;
    check('state', allowedStates(request, history, { isBooked, isErased, logId: end.logId }));
    const fromCompany = ride.state === 'booked' ? codes : [...codes, null];
    check('confirmation', winningValues(history.about(id, 'confirmation'), ...fromCompany));
  }
}
