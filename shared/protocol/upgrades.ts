import { blankDetails, detailFields } from '../attendees/attendee';
import { latestStamp, nextStamp, noStamp, type Stamp } from '../merge/stamp';

// Whatever an earlier release wrote passes through here before it is validated: records and waiting
// operations from the disk, changes from an older hub, and operations from an older station.

type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null;

const stampAt = (at: unknown, after = noStamp): Stamp =>
  nextStamp(typeof at === 'string' ? at : null, after);

/** Format 1 ordered changes by their times. Every copy derives the same stamps from those. */
function withStamps(body: Json): Json {
  const { deleted: deletedAt, ...corrections } = isObject(body.correctedAt) ? body.correctedAt : {};
  const stamps = Object.fromEntries(
    Object.entries(corrections).map(([field, at]) => [field, stampAt(at)]),
  );
  if (body.mergedInto) stamps.mergedInto = stampAt(null, latestStamp(Object.values(stamps)));
  else if (body.deleted) stamps.deleted = stampAt(deletedAt);
  else if (deletedAt) stamps.undeleted = stampAt(deletedAt);
  let previous = noStamp;
  const checkIns = Array.isArray(body.checkIns)
    ? body.checkIns.map((fact) => ({ ...fact, stamp: (previous = stampAt(fact?.at, previous)) }))
    : body.checkIns;
  return { ...body, stamp: stampAt(null), stamps, checkIns, mergedFrom: [] };
}

function upgradeAttendee(body: Json): Json {
  const whole = detailFields.every((field) => field in body)
    ? body
    : { ...blankDetails(), ...body };
  return 'stamp' in whole ? whole : withStamps(whole);
}

function upgradeSection(body: Json): Json {
  if ('stamp' in body) return body;
  const stamp = stampAt(body.savedAt);
  if (body.id !== 'lists' || !Array.isArray(body.value)) return { ...body, stamp };
  const order = body.value.map((list) => list?.id);
  return { ...body, stamp, lists: { order, stamps: order.toSorted().map((id) => [id, stamp]) } };
}

export function upgradeRecord(kind: unknown, body: unknown): unknown {
  if (!isObject(body)) return body;
  if (kind === 'attendee') return upgradeAttendee(body);
  return kind === 'setting' ? upgradeSection(body) : body;
}

export function upgradeChange(change: unknown): unknown {
  return isObject(change) ? { ...change, body: upgradeRecord(change.kind, change.body) } : change;
}

export function upgradeOperation(operation: unknown): unknown {
  if (!isObject(operation)) return operation;
  const { type, payload } = operation;
  // Format 3 is the first to name itself, and format 2 the first to stamp.
  if (type === 'setting.save') return { format: 'stamp' in operation ? 2 : 1, ...operation };
  if (type === 'attendee.recover')
    return { ...operation, payload: upgradeRecord('attendee', payload) };
  if (type !== 'record.merge' || !isObject(payload)) return operation;
  return { ...operation, payload: { ...payload, copy: upgradeChange(payload.copy) } };
}
