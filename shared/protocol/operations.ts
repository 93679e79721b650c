import { z } from 'zod';
import type { Attendee } from '../attendees/attendee';
import { applyToAttendee, attendeeOperationSchemas } from '../attendees/attendeeOperations';
import { applyToScore, scoreOperationSchemas, type Score } from '../game/score';
import { mergeRecords, stampsOf } from '../merge/mergeRecords';
import { latestStamp, nextStamp, type Stamp } from '../merge/stamp';
import { applyToRide, rideOperationSchemas, type Ride } from '../rides/ride';
import { applyToSection, saveSettingSchema } from '../settings/settingOperations';
import type { SavedSection } from '../settings/settings';
import { applyToOffer, decideOfferSchema, giveBackSchema, type Offer } from './offer';
import type { OperationContext, Stamped } from './operationEnvelope';
import { parseInput } from './problem';
import type { AnyRecord, RecordKind } from './records';
import { settled, settleRefusalSchema, type RefusedChange } from './refusedChange';
import { deskRoles, doorRoles, type Role } from './roles';
import { upgradeOperation } from './upgrades';

export const operationSchema = z.discriminatedUnion('type', [
  ...attendeeOperationSchemas,
  ...scoreOperationSchemas,
  ...rideOperationSchemas,
  saveSettingSchema,
  giveBackSchema,
  decideOfferSchema,
  settleRefusalSchema,
]);

/** One change made at a station. */
export type Operation = z.infer<typeof operationSchema>;
export type OperationType = Operation['type'];
export type OperationOf<T extends OperationType> = Extract<Operation, { type: T }>;

/** Reads an operation as any release made it. Throws, naming the field, if it is not valid. */
export function parseOperation(unchecked: unknown): Operation {
  // Unlike the records' schemas, this one is not compiled: that would hold up a desk's first scan.
  return parseInput(operationSchema, upgradeOperation(unchecked));
}

/** An operation before it has been given its id and its time. */
export type OperationDraft = {
  [T in OperationType]: Pick<OperationOf<T>, 'type' | 'subjectId' | 'payload'>;
}[OperationType];

/** For each type of operation: the kind of record that it changes, and who may do it. */
const operationRules: Record<
  Exclude<OperationType, 'record.merge'>,
  { kind: RecordKind; roles: readonly Role[] }
> = {
  'attendee.create': { kind: 'attendee', roles: doorRoles },
  // A kiosk may only change the name on a badge, which the hub checks.
  'attendee.update': { kind: 'attendee', roles: doorRoles },
  'attendee.note': { kind: 'attendee', roles: deskRoles },
  'attendee.pay': { kind: 'attendee', roles: deskRoles },
  'attendee.takeBackPayment': { kind: 'attendee', roles: deskRoles },
  'attendee.print': { kind: 'attendee', roles: doorRoles },
  'attendee.replaceBadge': { kind: 'attendee', roles: deskRoles },
  'attendee.giveTicket': { kind: 'attendee', roles: deskRoles },
  'attendee.giveWristband': { kind: 'attendee', roles: deskRoles },
  'attendee.takeBackWristband': { kind: 'attendee', roles: deskRoles },
  'attendee.delete': { kind: 'attendee', roles: deskRoles },
  'attendee.undelete': { kind: 'attendee', roles: deskRoles },
  'attendee.merge': { kind: 'attendee', roles: deskRoles },
  'attendee.review': { kind: 'attendee', roles: deskRoles },
  'attendee.erase': { kind: 'attendee', roles: ['organiser'] },
  'attendee.recover': { kind: 'attendee', roles: deskRoles },
  'checkIn.record': { kind: 'attendee', roles: [...doorRoles, 'door'] },
  // A phone may only undo its own, which the hub checks.
  'checkIn.undo': { kind: 'attendee', roles: [...deskRoles, 'door'] },
  'score.submit': { kind: 'score', roles: [...deskRoles, 'game'] },
  'score.remove': { kind: 'score', roles: ['organiser'] },
  'ride.request': { kind: 'ride', roles: doorRoles },
  'ride.confirm': { kind: 'ride', roles: deskRoles },
  // A kiosk may cancel or keep only its visitors' rides, which the hub checks.
  'ride.cancel': { kind: 'ride', roles: doorRoles },
  'ride.keep': { kind: 'ride', roles: doorRoles },
  'ride.review': { kind: 'ride', roles: deskRoles },
  'setting.save': { kind: 'setting', roles: ['organiser'] },
  'refusal.settle': { kind: 'refusal', roles: ['organiser'] },
  'offer.decide': { kind: 'offer', roles: ['organiser'] },
};

export function recordKindOf(operation: OperationDraft): RecordKind {
  return operation.type === 'record.merge'
    ? operation.payload.copy.kind
    : operationRules[operation.type].kind;
}

/** Any app that writes may give a copy back. What becomes of the copy depends on its role. */
export function mayPerform(role: Role, type: OperationType): boolean {
  return type === 'record.merge'
    ? role !== 'dashboard' && role !== 'door'
    : operationRules[type].roles.includes(role);
}

/** The kinds of record that a standby may change while it stands in. */
export const doorKinds: readonly RecordKind[] = ['attendee', 'score', 'revocation'];

/**
 * Whether an operation is held back while a standby stands in: rides, which must be booked once, and
 * whatever only an organiser may do.
 */
export function waitsForHub(operation: OperationDraft): boolean {
  return !doorKinds.includes(recordKindOf(operation)) || !mayPerform('registrar', operation.type);
}

/** The ids of the records that an operation changes. */
export function subjectsOf(operation: OperationDraft): string[] {
  return operation.type === 'attendee.merge'
    ? [operation.subjectId, operation.payload.into]
    : [operation.subjectId];
}

/** The records that these operations change, each once. */
export function recordsChangedBy(operations: OperationDraft[]): { kind: RecordKind; id: string }[] {
  const records = operations.flatMap((operation) =>
    subjectsOf(operation).map((id) => ({ kind: recordKindOf(operation), id })),
  );
  return [...new Map(records.map((each) => [`${each.kind} ${each.id}`, each])).values()];
}

type Body = AnyRecord['body'];

/** What an operation makes of its record, as far as that can be known without the hub. */
function applyOperation(
  current: Body | undefined,
  operation: Stamped<Operation>,
  context: OperationContext,
): Body | undefined {
  switch (operation.type) {
    case 'record.merge': {
      const { kind, body } = operation.payload.copy;
      return mergeRecords<RecordKind>(kind, current, body);
    }
    case 'offer.decide':
      return applyToOffer(current as Offer | undefined, operation);
    case 'refusal.settle':
      return current && settled(current as RefusedChange);
    case 'setting.save':
      return applyToSection(current as SavedSection | undefined, operation);
    case 'score.submit':
    case 'score.remove':
      return applyToScore(current as Score | undefined, operation);
    case 'ride.request':
    case 'ride.confirm':
    case 'ride.cancel':
    case 'ride.keep':
    case 'ride.review':
      return applyToRide(current as Ride | undefined, operation, context);
    default:
      return applyToAttendee(current as Attendee | undefined, operation, context);
  }
}

/** A record as a station shows it: the hub's version, with the waiting operations laid over it. */
export function overlay<B extends Body>(
  confirmed: B | undefined,
  waiting: Operation[],
  context: OperationContext,
): B | undefined {
  return waiting.reduce((body, operation) => {
    const latest = (): Stamp => latestStamp(stampsOf(recordKindOf(operation), body));
    const stamp = operation.stamp ?? nextStamp(operation.at, latest(), context.station.id);
    return applyOperation(body, { ...operation, stamp }, context) as B | undefined;
  }, confirmed);
}
