import type { Ride } from '#shared/rides/ride';
import { zonedTimeOf } from '#shared/time/eventTime';
import { writeCsv } from './writeTable';

export function writeRides(rides: Ride[], timeZone: string): Buffer {
  const rows = rides
    .toSorted((a, b) => a.departureTime.localeCompare(b.departureTime))
    .map(({ departureTime, passengerName, company, state, confirmation, charge, remark }) =>
      [
        zonedTimeOf(departureTime, timeZone),
        passengerName,
        company.name,
        company.rate,
        state,
        confirmation,
        charge,
        remark,
      ].map((cell) => cell ?? ''),
    );
  return writeCsv([
    ['Departure', 'Passenger', 'Company', 'Rate', 'State', 'Confirmation', 'Charge', 'Remark'],
    ...rows,
  ]);
}
