import type { Ride } from '#shared/rides/ride';

const states: Record<Ride['state'], string> = {
  waiting: 'Not yet booked',
  sending: 'Booking…',
  requested: 'Requested',
  booked: 'Booked',
  refused: 'Refused',
  unknown: 'Outcome unknown',
  expired: 'Not booked in time',
  cancelled: 'Cancelled',
};

const callTo = ({ company }: Ride): string =>
  `${company.name}${company.phone ? ` on ${company.phone}` : ''}`;

export const text = {
  title: 'Book a ride',
  none: 'No rides are offered',
  noneHint: 'The organiser can add cab and limousine companies in the settings.',
  company: 'Company',
  vehicles: { cab: 'Cab', limousine: 'Limousine' },
  to: (vehicle: string, destination: string) => `${vehicle} · ${destination}`,
  passenger: 'Passenger',
  day: 'Day',
  time: 'Time',
  noSuchTime: 'The clocks skip that time. Choose another.',
  book: 'Book the ride',
  another: 'Book another',
  done: 'Done',
  printSlip: 'Print slip',
  confirmation: 'Confirmation number',
  charge: (charge: string) => `Expected charge: ${charge}`,
  states,
  tones: {
    waiting: 'warn',
    sending: 'info',
    requested: 'info',
    booked: 'good',
    refused: 'bad',
    unknown: 'bad',
    expired: 'bad',
    cancelled: 'neutral',
  },
  forPassenger: {
    waiting:
      'It is saved, and will be sent as soon as the company can be reached. Check with the desk before you count on it.',
    sending: 'We are asking the company.',
    requested: 'The desk will get the company’s confirmation. Please ask there later.',
    booked: '',
    refused: 'Please choose another company, or see the desk.',
    unknown: 'Please see the desk. Do not book again: the car may be coming.',
    expired: 'Please see the desk.',
    cancelled: '',
  },
  forStaff: (ride: Ride): string | null => {
    if (ride.state === 'unknown')
      return `${ride.remark} Call ${callTo(ride)} before booking again.`;
    if (ride.state === 'requested') return `Get the confirmation from ${callTo(ride)}.`;
    if (ride.state === 'cancelled')
      return ride.dispatch?.triedAt
        ? `Foyer does not tell the company. Call ${callTo(ride)}.`
        : null;
    return ride.remark;
  },
  rides: 'Rides',
  noRides: 'No rides yet',
  export: 'Export',
  enterConfirmation: 'Enter confirmation',
  cancelRide: 'Cancel ride',
  reallyCancel: 'Cancel it for good',
};
