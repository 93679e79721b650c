import { createHash } from 'node:crypto';

/** All that a hub or a standby says of itself on the network. */
export interface Announcement {
  /** Tells the event's own stations that it is theirs, and others nothing. */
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
