import { comparable } from '#shared/attendees/personKey';
import type { AnyRecord } from '#shared/protocol/records';
import { bounded } from '#electron/database/digest';

export const buyerKey = (name: string): string => `buyer:${bounded(name.toLowerCase())}`;
export const buyerEmailKey = (email: string): string =>
  `buyer-email:${bounded(email.toLowerCase())}`;
export const mergedIntoKey = (id: string): string => `merged-into:${id}`;
export const passengerKey = (name: string): string => `passenger:${bounded(comparable(name))}`;

/** Lookup keys for the other people whom a record names, so that an erasure need not read the whole event. */
export function mentionKeysOf({ kind, body }: AnyRecord): string[] {
  if (kind === 'ride') return [passengerKey(body.passengerName)];
  if (kind !== 'attendee') return [];
  const { buyer, buyerEmail, mergedInto } = body;
  return [
    ...(buyer ? [buyerKey(buyer)] : []),
    ...(buyerEmail ? [buyerEmailKey(buyerEmail)] : []),
    ...(mergedInto ? [mergedIntoKey(mergedInto)] : []),
  ];
}
