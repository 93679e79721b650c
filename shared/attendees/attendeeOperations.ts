import { z } from 'zod';
import {
  directionSchema,
  overriddenSchema,
  overrideSchema,
  type CheckInFact,
} from '../checkIn/checkInFact';
import { idSchema, requiredTextSchema } from '../protocol/fields';
import { operationOf, type OperationContext, type Stamped } from '../protocol/operationEnvelope';
import {
  attendeeEditSchema,
  attendeeSchema,
  createAttendee,
  createTombstone,
  newAttendeeSchema,
  type Attendee,
} from './attendee';
import {
  withDuplicateByHand,
  withCorrection,
  withMergedInto,
  withDeleted,
  withFacts,
  withNote,
  withReviewed,
} from './attendeeChanges';
import { mergeAttendees } from './mergeAttendees';

const passageSchema = z.object({
  listId: requiredTextSchema(64),
  direction: directionSchema,
  override: overrideSchema.nullable(),
  overridden: overriddenSchema.optional(),
});
export type Passage = z.infer<typeof passageSchema>;

const conflictKeysSchema = z.array(requiredTextSchema(100)).max(1_000);

export const attendeeOperationSchemas = [
  operationOf('attendee.create', newAttendeeSchema),
  operationOf('attendee.update', attendeeEditSchema),
  // `reviewed` has the check-ins that the registrar could see, so that only the others are flagged.
  operationOf('attendee.delete', z.object({ reviewed: conflictKeysSchema })),
  operationOf('attendee.undelete', z.object({})),
  operationOf('attendee.merge', z.object({ into: idSchema })),
  operationOf('attendee.review', z.object({ reviewed: conflictKeysSchema })),
  operationOf('attendee.erase', z.object({})),
  // With a null text, it removes that note.
  operationOf('attendee.note', z.object({ id: idSchema, text: requiredTextSchema().nullable() })),
  // Format 1 gives a record back to a restored hub with this. Later formats use `record.merge`.
  operationOf('attendee.recover', attendeeSchema),
  operationOf('checkIn.record', passageSchema),
  operationOf('checkIn.undo', z.object({ cancels: idSchema, listId: requiredTextSchema(64) })),
] as const;
export type AttendeeOperation = z.infer<(typeof attendeeOperationSchemas)[number]>;

function factOf(
  operation: Stamped<AttendeeOperation> & { type: 'checkIn.record' | 'checkIn.undo' },
  { station }: OperationContext,
): CheckInFact {
  const { id, stamp, at, payload } = operation;
  return {
    id,
    number: null,
    listId: payload.listId,
    stamp,
    at,
    stationId: station.id,
    stationName: station.name,
    ...('cancels' in payload
      ? { kind: 'undo', cancels: payload.cancels, override: null }
      : { kind: payload.direction, cancels: null, override: payload.override }),
    ...('overridden' in payload && payload.overridden && { overridden: payload.overridden }),
  };
}

/** Applies an operation to an attendee. The hub uses it, and so does a station for its unsent operations. */
export function applyToAttendee(
  current: Attendee | undefined,
  operation: Stamped<AttendeeOperation>,
  context: OperationContext,
): Attendee | undefined {
  const { subjectId, stamp, at } = operation;
  if (operation.type === 'attendee.create') {
    if (current && !current.placeholder) return current;
    const { someoneElse, ...details } = operation.payload;
    const created = createAttendee(
      { id: subjectId, source: 'walk-in', registeredAt: at, stamp },
      details,
    );
    return current ? mergeAttendees(current, created) : created;
  }
  if (operation.type === 'attendee.recover')
    return mergeAttendees(current ?? operation.payload, operation.payload);
  if (!current) return undefined;

  switch (operation.type) {
    case 'attendee.update':
      return withCorrection(current, operation.payload, operation);
    case 'attendee.delete':
      return withReviewed(withDeleted(current, true, operation), operation.payload.reviewed);
    case 'attendee.undelete':
      return withDeleted(current, false, operation);
    case 'attendee.review':
      return withReviewed(current, operation.payload.reviewed);
    case 'attendee.note':
      return withNote(current, { ...operation.payload, at, stationName: context.station.name });
    case 'attendee.erase':
      return mergeAttendees(current, createTombstone(subjectId, null, []));
    case 'attendee.merge': {
      if (current.id === subjectId) return withMergedInto(current, operation.payload.into, stamp);
      const duplicate = context.findAttendee?.(subjectId);
      return duplicate && !duplicate.erased ? withDuplicateByHand(current, duplicate) : current;
    }
    case 'checkIn.record':
    case 'checkIn.undo':
      return withFacts(current, [factOf(operation, context)]);
  }
}
