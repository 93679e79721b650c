import type { DoorAttendee } from './doorAttendee';

/** The people who stand at the desk together. Each is in it once. */
export interface AttendeeCollection {
  add(attendee: DoorAttendee): void;
  /** Calls back for each attendee, in the order in which they were added, and gathers the results. */
  iterate<T>(callback: (attendee: DoorAttendee) => T): T[];
}

export function createAttendeeCollection(): AttendeeCollection {
  const attendees = new Map<string, DoorAttendee>();
  return {
    add: (attendee) => void attendees.set(attendee.getId(), attendee),
    iterate: (callback) => [...attendees.values()].map((attendee) => callback(attendee)),
  };
}
