import type { AnyRecord } from '#shared/protocol/records';

/** An attendee's number, by which the list is paged. Negative for one who is off the list. */
export function ordinalOf(record: AnyRecord): number | null {
  if (record.kind !== 'attendee' || record.body.number === null) return null;
  return record.body.deleted ? -record.body.number : record.body.number;
}
