import { z } from 'zod';
import {
  directionSchema,
  overriddenSchema,
  overrideSchema,
  type CheckInFact,
} from '../checkIn/checkInFact';
import { paymentSchema } from '../payments/payment';
import { withPayment, withPaymentTakenBack } from '../payments/paymentChanges';
import { idSchema, requiredTextSchema } from '../protocol/fields';
import { operationOf, type OperationContext, type Stamped } from '../protocol/operationEnvelope';
import {
  attendeeEditSchema,
  attendeeSchema,
  createAttendee,
  createTombstone,
  newAttendeeSchema,
  type Attendee,
  type AttendeeEdit,
} from './attendee';
import {
  withDuplicateByHand,
  withCorrection,
  withMergedInto,
  withDeleted,
  withEntry,
  withFacts,
  withNewCode,
  withNote,
  withReviewed,
} from './attendeeChanges';
import { columnKey } from './correctedColumns';
import { codeChangeSchema } from './deskCodes';
import type { Deed, HistoryEntry } from './history';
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
  operationOf('attendee.pay', paymentSchema),
  operationOf('attendee.takeBackPayment', z.object({ cancels: idSchema })),
  operationOf('attendee.print', z.object({})),
  operationOf('attendee.replaceBadge', codeChangeSchema),
  operationOf('attendee.giveTicket', codeChangeSchema.pick({ code: true })),
  operationOf('attendee.giveWristband', codeChangeSchema),
  operationOf('attendee.takeBackWristband', codeChangeSchema.pick({ code: true })),
  // Format 1 gives a record back to a restored hub with this. Later formats use `record.merge`.
  operationOf('attendee.recover', attendeeSchema),
  operationOf('checkIn.record', passageSchema),
  operationOf('checkIn.undo', z.object({ cancels: idSchema, listId: requiredTextSchema(64) })),
] as const;
export type AttendeeOperation = z.infer<(typeof attendeeOperationSchemas)[number]>;

export function deedOf(
  { id, stamp, at }: Stamped<AttendeeOperation>,
  { station }: OperationContext,
): Deed {
  return { id, stamp, at, stationId: station.id, stationName: station.name };
}

function correctionOf({ columns = {}, ...patch }: AttendeeEdit, deed: Deed): HistoryEntry {
  const fields = [...Object.keys(patch), ...Object.keys(columns).map(columnKey)];
  return { ...deed, kind: 'corrected', fields, ...(patch.status && { status: patch.status }) };
}

function factOf(
  operation: Stamped<AttendeeOperation> & { type: 'checkIn.record' | 'checkIn.undo' },
  context: OperationContext,
): CheckInFact {
  const { payload } = operation;
  return {
    ...deedOf(operation, context),
    number: null,
    listId: payload.listId,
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
  const deed = deedOf(operation, context);
  if (operation.type === 'attendee.create') {
    if (current && !current.placeholder) return current;
    const { someoneElse, ...details } = operation.payload;
    const created = createAttendee(
      { id: subjectId, source: 'walk-in', registeredAt: at, stamp },
      details,
    );
    created.history = [{ ...deed, kind: 'registered' }];
    return current ? mergeAttendees(current, created) : created;
  }
  if (operation.type === 'attendee.recover')
    return mergeAttendees(current ?? operation.payload, operation.payload);
  if (!current) return undefined;

  switch (operation.type) {
    case 'attendee.update':
      return withEntry(
        withCorrection(current, operation.payload, deed),
        correctionOf(operation.payload, deed),
      );
    case 'attendee.delete':
      return withEntry(withReviewed(withDeleted(current, true, deed), operation.payload.reviewed), {
        ...deed,
        kind: 'deleted',
      });
    case 'attendee.undelete':
      return withEntry(withDeleted(current, false, deed), { ...deed, kind: 'restored' });
    case 'attendee.review':
      return withReviewed(current, operation.payload.reviewed);
    case 'attendee.note':
      return withNote(current, { ...operation.payload, at, stationName: context.station.name });
    case 'attendee.pay':
      return withPayment(current, operation.payload, deed);
    case 'attendee.takeBackPayment':
      return withPaymentTakenBack(current, operation.payload.cancels, deed);
    case 'attendee.print':
      return withEntry(current, { ...deed, kind: 'printed' });
    case 'attendee.replaceBadge': {
      const next = withNewCode(current, { ...deed, kind: 'badge-replaced', ...operation.payload });
      return withCorrection(next, { ticketCode: operation.payload.code }, deed);
    }
    case 'attendee.giveTicket': {
      const { code } = operation.payload;
      const next = withNewCode(current, { ...deed, kind: 'ticket', code, withdraws: [] });
      // A code that a list or another desk has given meanwhile stays, and this one admits beside it.
      return current.ticketCode ? next : withCorrection(next, { ticketCode: code }, deed);
    }
    case 'attendee.giveWristband':
      return withNewCode(current, { ...deed, kind: 'wristband', ...operation.payload });
    case 'attendee.takeBackWristband':
      return withEntry(current, {
        ...deed,
        kind: 'wristband-taken-back',
        withdraws: [operation.payload.code],
      });
    case 'attendee.erase':
      return mergeAttendees(current, createTombstone(subjectId, null, []));
    case 'attendee.merge': {
      if (current.id === subjectId) return withMergedInto(current, operation.payload.into, stamp);
      const duplicate = context.findAttendee?.(subjectId);
      return duplicate && !duplicate.erased
        ? withEntry(withDuplicateByHand(current, duplicate), { ...deed, kind: 'merged' })
        : current;
    }
    case 'checkIn.record':
    case 'checkIn.undo':
      return withFacts(current, [factOf(operation, context)]);
  }
}
