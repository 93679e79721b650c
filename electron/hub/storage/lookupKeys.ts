import { everyCodeOf, type AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import type { AnyRecord } from '#shared/protocol/records';
import { isBeingCancelled } from '#shared/rides/ride';
import { bounded } from '#electron/database/digest';
import { mentionKeysOf } from '../database/mentionKeys';

/** A code's key ignores case, and is the same for a current and a replaced code. */
export const codeKey = (code: string): string => `code:${bounded(code).toLowerCase()}`;
export const walkInKey = (person: AttendeePatch): string => `walk-in:${bounded(personKey(person))}`;
/** The key of an imported attendee, by the name and address that the file had. */
export const importedKey = (person: AttendeePatch): string =>
  `imported:${bounded(personKey(person))}`;
export const erasedTicketKey = (ticketId: string): string => `erased:${ticketId}`;
export const erasedTraceKey = (traceId: string): string => `erased-trace:${traceId}`;
export const shopTicketKey = (link: string): string => `shop:${bounded(link)}`;
export const erasedKey = 'attendee:erased';
export const openRideKey = 'ride:open';
export const unnamedScoreKey = 'score:unnamed';

function ownKeysOf(record: AnyRecord): string[] {
  if (record.kind === 'ride')
    return ['waiting', 'sending'].includes(record.body.state) || isBeingCancelled(record.body)
      ? [openRideKey]
      : [];
  if (record.kind === 'score') return record.body.badges ? [unnamedScoreKey] : [];
  if (record.kind !== 'attendee') return [];
  const { body } = record;
  if (body.erased) {
    const { ticketIds, traceIds = [] } = body.erased;
    return [erasedKey, ...ticketIds.map(erasedTicketKey), ...traceIds.map(erasedTraceKey)];
  }
  // Deleted attendees keep their link to the shop's ticket, so that a source does not add them again.
  const links = body.shopTicket ? [shopTicketKey(body.shopTicket)] : [];
  if (body.deleted) return links;
  const person = body.source === 'walk-in' ? walkInKey(body) : importedKey(body.importedAs ?? body);
  return [...everyCodeOf(body).map(codeKey), person, ...links];
}

/** The keys under which a record can be found. */
export function lookupKeysOf(record: AnyRecord | undefined): string[] {
  return record ? [...ownKeysOf(record), ...mentionKeysOf(record)] : [];
}
