/** What is hashed to make `emailDigest`. The event's id keeps digests from matching across events. */
export function emailDigestInput(eventId: string, email: string): string {
  return `${eventId} ${email.trim().toLowerCase()}`;
}
