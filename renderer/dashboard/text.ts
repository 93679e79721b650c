import { formatNumber } from '../ui/formats';

export const text = {
  outOfTouch: (since: string | null) =>
    since
      ? `Out of touch with the hub since ${since}. These figures may be behind.`
      : 'No contact with the hub yet.',
  registered: 'Registered',
  arrived: 'Arrived',
  expected: 'Still expected',
  walkIns: 'Walk-ins',
  headcount: 'People, all lists',
  arrivals: 'Arrivals',
  per: (minutes: number) =>
    minutes < 60
      ? `per ${minutes} minutes`
      : minutes === 60
        ? 'per hour'
        : `per ${minutes / 60} hours`,
  chart: (total: number, peak: number, at: string) =>
    `${total} arrivals. The most, ${peak}, came at ${at}.`,
  noArrivals: 'Nobody has arrived yet.',
  recent: 'Latest registrations',
  byType: 'By ticket type',
  noType: 'No type',
  inside: 'Inside now',
  byDesk: 'Check-ins per desk',
  rides: 'Rides per company',
  bestTimes: 'Best game times',
  nothingYet: 'Nothing yet',
  share: (part: number, whole: number) => `${formatNumber(part)} / ${formatNumber(whole)}`,
  more: (count: number) => `and ${count} more`,
};
