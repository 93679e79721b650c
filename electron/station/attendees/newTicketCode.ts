import { randomBytes } from 'node:crypto';
import { toCodeLetters } from '#shared/protocol/joining';

/** Made at the station, so that a badge can be printed offline. Its 55 random bits rule out a clash. */
export function newTicketCode(): string {
  return `W${toCodeLetters(randomBytes(7), 11)}`;
}
