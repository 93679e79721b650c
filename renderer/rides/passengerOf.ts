import { erasedPassenger, type Ride } from '#shared/rides/ride';
import { t } from '../ui/messages';

export function passengerOf({ passengerName }: Pick<Ride, 'passengerName'>): string {
  return passengerName === erasedPassenger ? t('rides.erasedPassenger') : passengerName;
}
