import type { Ride } from '#shared/rides/ride';

export const rideTones: Record<Ride['state'], string> = {
  waiting: 'warn',
  sending: 'info',
  requested: 'info',
  booked: 'good',
  refused: 'bad',
  unknown: 'bad',
  expired: 'bad',
  cancelled: 'neutral',
};
