import { isBeingCancelled, isChangeByPhone, isHeld, type Ride } from '#shared/rides/ride';
import type { RideEntry } from '#shared/screens/rides';
import type { Formats } from '../ui/formats';
import { format, t } from '../ui/messages';
import { contactOf } from './contactOf';

/** An older hub does not say whether the company was told, and never tells it. */
const needsCall = ({ state, cancellation, dispatch }: Ride): boolean =>
  cancellation ? cancellation === 'call' : state === 'cancelled' && Boolean(dispatch?.triedAt);

function onCancellation(ride: Ride): string | null {
  if (isBeingCancelled(ride)) return t('rides.cancellation.telling');
  if (ride.cancellation === 'told') return t('rides.cancellation.told');
  return ride.repeatOf && !ride.kept ? t('rides.cancellation.repeat') : null;
}

export function adviceToStaff({ ride, earlier }: RideEntry, formats: Formats): string | null {
  const contact = contactOf(ride.company);
  const remark = format(ride.remarkMessage, ride.remark);
  const time = earlier && formats.dateAndTime(earlier.departureTime);
  if (needsCall(ride)) return t('rides.staffAdvice.cancelled', { contact });
  if (isHeld(ride) && earlier && time)
    return t('rides.staffAdvice.repeat', { time, company: earlier.company.name });
  if (isChangeByPhone(ride) && earlier && time) {
    const booking = [earlier.confirmation, time].filter(Boolean).join(' · ');
    return t('rides.staffAdvice.change', { contact, booking });
  }
  switch (ride.state) {
    case 'unknown':
      return t('rides.staffAdvice.unknown', { remark, contact });
    case 'requested':
      return t('rides.staffAdvice.requested', { contact });
    case 'refused':
    case 'expired':
      return ride.reviewed ? remark : t('rides.staffAdvice.noCar', { remark }).trim();
    case 'cancelled':
      return onCancellation(ride);
    default:
      return remark;
  }
}

export function adviceToPassenger(ride: Ride): string | null {
  const contact = contactOf(ride.company);
  if (needsCall(ride)) return t('rides.passengerAdvice.call', { contact });
  if (isChangeByPhone(ride)) return t('rides.passengerAdvice.change', { contact });
  if (ride.state === 'cancelled') return onCancellation(ride);
  return ride.state === 'booked' ? null : t(`rides.passengerAdvice.${ride.state}`);
}
