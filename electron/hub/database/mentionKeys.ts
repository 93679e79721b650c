import { comparable } from '#shared/attendees/personKey';
import type { AnyRecord } from '#shared/protocol/records';
import { bounded } from '#electron/database/digest';

export const buyerKey = (name: string): string => `buyer:${bounded(name.toLowerCase())}`;
export const buyerEmailKey = (email: string): string =>
  `buyer-email:${bounded(email.toLowerCase())}`;
export const mergedIntoKey = (id: string): string => `merged-into:${id}`;
export const rideOfKey = (attendeeId: string): string => `ride-of:${attendeeId}`;
/** By the id of the record or the attendee that a refused change is about, or by the name on it. */
export const refusalOfKey = (idOrName: string): string =>
  `refusal-of:${bounded(comparable(idOrName))}`;
export const passengerKey = (name: string): string => `passenger:${bounded(comparable(name))}`;

/** Lookup keys for the other people whom a record names, so that an erasure need not read the whole event. */
export function mentionKeysOf({ kind, body }: AnyRecord): string[] {
  if (kind === 'ride')
    return [
      passengerKey(body.passengerName),
      ...(body.attendeeId ? [rideOfKey(body.attendeeId)] : []),
    ];
  if (kind === 'refusal') {
    const { subjectId, name, ride } = body.open ?? {};
    return [subjectId, name, ride?.attendeeId].flatMap((each) => (each ? refusalOfKey(each) : []));
  }
  if (kind !== 'attendee') return [];
  const { buyer, buyerEmail, mergedInto } = body;
  return [
    ...(buyer ? [buyerKey(buyer)] : []),
    ...(buyerEmail ? [buyerEmailKey(buyerEmail)] : []),
    ...(mergedInto ? [mergedIntoKey(mergedInto)] : []),
  ];
}
