import type { Ride } from '../rides/ride';

/** Someone whose ticket has been scanned for a ride. */
export interface Passenger {
  attendeeId: string;
  name: string;
}

export interface RideEntry {
  ride: Ride;
  /** The ride that this one replaces or may repeat, if the screen may show it. */
  earlier: Ride | null;
}

export interface RidePage {
  entries: RideEntry[];
  total: number;
}

/** The rides to come of the person at a kiosk. */
export interface OwnRides {
  rides: Ride[];
  /** False if the hub could not be asked, so that rides booked at other stations are missing. */
  isComplete: boolean;
}
