import { z } from 'zod';
import { directionSchema, overrideSchema, type CheckInFact } from '../checkIn/checkInFact';
import { idSchema, requiredTextSchema } from '../protocol/fields';
import { operationOf, type OperationContext } from '../protocol/operationEnvelope';
import {
  attendeePatchSchema,
  attendeeSchema,
  createAttendee,
  newAttendeeSchema,
  type Attendee,
} from './attendee';
import {
  absorbed,
  corrected,
  joined,
  mergedAway,
  withFacts,
  withReviewed,
} from './attendeeChanges';

const passageSchema = z.object({
  listId: requiredTextSchema(64),
  direction: directionSchema,
  override: overrideSchema.nullable(),
});
export type Passage = z.infer<typeof passageSchema>;

const conflictKeysSchema = z.array(requiredTextSchema(100)).max(1_000);

export const attendeeOperationSchemas = [
  operationOf('attendee.create', newAttendeeSchema),
  operationOf('attendee.update', attendeePatchSchema),
  // `reviewed` has the check-ins that the registrar could see, so that only the others are flagged.
  operationOf('attendee.delete', z.object({ reviewed: conflictKeysSchema })),
  operationOf('attendee.undelete', z.object({})),
  operationOf('attendee.merge', z.object({ into: idSchema })),
  operationOf('attendee.review', z.object({ reviewed: conflictKeysSchema })),
  // A desk's own copy, given back to a hub that was restored from an older backup.
  operationOf('attendee.recover', attendeeSchema),
  operationOf('checkIn.record', passageSchema),
  operationOf('checkIn.undo', z.object({ cancels: idSchema, listId: requiredTextSchema(64) })),
] as const;
export type AttendeeOperation = z.infer<(typeof attendeeOperationSchemas)[number]>;

function factOf(
  operation: AttendeeOperation & { type: 'checkIn.record' | 'checkIn.undo' },
  { station }: OperationContext,
): CheckInFact {
  const { id, at, payload } = operation;
  return {
    id,
    number: null,
    listId: payload.listId,
    at,
    stationId: station.id,
    stationName: station.name,
    ...('cancels' in payload
      ? { kind: 'undo', cancels: payload.cancels, override: null }
      : { kind: payload.direction, cancels: null, override: payload.override }),
  };
}

/** What an operation makes of an attendee. The hub and a station's pending layer both use it. */
export function applyToAttendee(
  current: Attendee | undefined,
  operation: AttendeeOperation,
  context: OperationContext,
): Attendee | undefined {
  const { subjectId, at } = operation;
  if (operation.type === 'attendee.create') {
    const { someoneElse, ...details } = operation.payload;
    return (
      current ?? createAttendee({ id: subjectId, source: 'walk-in', registeredAt: at }, details)
    );
  }
  if (operation.type === 'attendee.recover') {
    return current ? joined(current, operation.payload) : operation.payload;
  }
  if (!current) return undefined;

  switch (operation.type) {
    case 'attendee.update':
      return corrected(current, operation.payload, at);
    case 'attendee.delete':
      return withReviewed(corrected(current, { deleted: true }, at), operation.payload.reviewed);
    case 'attendee.undelete':
      return current.mergedInto ? current : corrected(current, { deleted: false }, at);
    case 'attendee.review':
      return withReviewed(current, operation.payload.reviewed);
    case 'attendee.merge': {
      if (current.id === subjectId) return mergedAway(current, operation.payload.into);
      const duplicate = context.findAttendee?.(subjectId);
      return duplicate ? absorbed(current, duplicate) : current;
    }
    case 'checkIn.record':
    case 'checkIn.undo':
      return withFacts(current, [factOf(operation, context)]);
  }
}
