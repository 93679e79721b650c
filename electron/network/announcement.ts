import { createHash } from 'node:crypto';

/** What a hub or a standby publishes over mDNS. */
export interface Announcement {
  /** A hash of the event's id, which only the event's own stations can recognise. */
  tag: string;
  pin: string;
  port: number;
  /** The event's name, while a join code is open. */
  inviting?: string;
}

export interface Announced extends Omit<Announcement, 'port'> {
  url: string;
}

export function tagOf(eventId: string): string {
  return createHash('sha256').update(`announced ${eventId}`).digest('hex').slice(0, 16);
}
