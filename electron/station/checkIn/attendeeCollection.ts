import type { DoorAttendee } from './doorAttendee';

/** Attendees who are checked in together, without duplicates. */
export interface AttendeeCollection {
  add(attendee: DoorAttendee): void;
  /** Maps the attendees in the order in which they were added. */
  iterate<T>(callback: (attendee: DoorAttendee) => T): T[];
}

export function createAttendeeCollection(): AttendeeCollection {
  const attendees = new Map<string, DoorAttendee>();
  return {
    add: (attendee) => void attendees.set(attendee.getId(), attendee),
    iterate: (callback) => [...attendees.values()].map((attendee) => callback(attendee)),
  };
}
