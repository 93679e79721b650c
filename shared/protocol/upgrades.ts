import { blankDetails, detailFields } from '../attendees/attendee';

// Whatever an earlier release wrote passes through here before it is validated: records and waiting
// operations from the disk, changes from an older hub, and operations from an older station.

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;

function upgradeAttendee(body: Json): Json {
  return detailFields.every((field) => field in body) ? body : { ...blankDetails(), ...body };
}

export function upgradeRecord(kind: unknown, body: unknown): unknown {
  return kind === 'attendee' && isObject(body) ? upgradeAttendee(body) : body;
}

export function upgradeChange(change: unknown): unknown {
  return isObject(change) ? { ...change, body: upgradeRecord(change.kind, change.body) } : change;
}

export function upgradeOperation(operation: unknown): unknown {
  if (!isObject(operation) || operation.type !== 'attendee.recover') return operation;
  return { ...operation, payload: upgradeRecord('attendee', operation.payload) };
}
