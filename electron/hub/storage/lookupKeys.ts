import { codesOf, type AttendeePatch } from '#shared/attendees/attendee';
import { personKey } from '#shared/attendees/personKey';
import type { AnyRecord } from '#shared/protocol/records';
import { digestOf } from './digest';

// PostgreSQL cannot index very long text.
const bounded = (text: string): string => (text.length > 200 ? digestOf(text) : text);

export const codeKey = (code: string): string => `code:${bounded(code)}`;
export const walkInKey = (person: AttendeePatch): string => `walk-in:${bounded(personKey(person))}`;
export const openRideKey = 'ride:open';

/** The keys under which a record can be found. */
export function lookupKeysOf(record: AnyRecord | undefined): string[] {
  if (record?.kind === 'ride')
    return ['waiting', 'sending'].includes(record.body.state) ? [openRideKey] : [];
  if (record?.kind !== 'attendee' || record.body.deleted) return [];
  const keys = codesOf(record.body).map(codeKey);
  return record.body.source === 'walk-in' ? [...keys, walkInKey(record.body)] : keys;
}

/** A record's place among those of its kind, for paging. Null leaves it out. */
export function ordinalOf(record: AnyRecord): number | null {
  return record.kind === 'attendee' && !record.body.deleted ? record.body.number : null;
}
