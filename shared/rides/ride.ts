import { z } from 'zod';
import { eitherOf, higher } from '../merge/choose';
import { noStamp, stampSchema } from '../merge/stamp';
import { keepingUnknownKeys } from '../merge/unknownKeys';
import { messageSchema, type Message } from '../messages/message';
import { english } from '../messages/translator';
import {
  idSchema,
  instantSchema,
  optionalTextSchema,
  requiredTextSchema,
} from '../protocol/fields';
import { operationOf, type OperationContext, type Stamped } from '../protocol/operationEnvelope';

/** When two copies of a ride merge, the state that is later in this list wins. */
const rideStates = [
  /** Not yet booked: saved at a station, or at a hub that has not reached the company. */
  'waiting',
  /** The hub is talking to the company at this moment. */
  'sending',
  /** The company may or may not have received the request. It is never resent: staff are told to call. */
  'unknown',
  /** Its time passed before it could be sent. */
  'expired',
  'refused',
  /** Requested by e-mail or telephone. Staff still have to enter the company's confirmation. */
  'requested',
  'booked',
  'cancelled',
] as const;

/** How far the company has been told of a cancellation. In a merge, the later in this list wins. */
const cancellations = [
  /** The company never had the ride. */
  'unsent',
  /** Cancelled while it was being booked. The company's answer decides what is next. */
  'awaiting-answer',
  'due',
  'telling',
  /** Foyer cannot tell the company, or is not sure that it has. Staff are asked to call. */
  'call',
  'told',
] as const;
type Cancellation = (typeof cancellations)[number];

export const erasedPassenger = '—';

export const rideRequestSchema = z.object({
  companyId: idSchema,
  passengerName: requiredTextSchema(120),
  departureTime: instantSchema,
  /** The passenger, if their ticket was scanned. An erasure removes it with the name. */
  attendeeId: idSchema.optional(),
  /** A change is a new ride in place of a cancelled one, so that no ride is ever sent twice. */
  replaces: idSchema.optional(),
});
export type RideRequest = z.infer<typeof rideRequestSchema>;

export const rideSchema = keepingUnknownKeys(rideRequestSchema).extend({
  id: idSchema,
  /** The company's details at the time of booking, which outlast any change to the company or its removal. */
  company: z.object({
    name: requiredTextSchema(),
    rate: optionalTextSchema,
    phone: optionalTextSchema,
  }),
  state: z.enum(rideStates),
  confirmation: z.string().nullable(),
  /** The stamp of the confirmation, if staff entered it. */
  stamp: stampSchema.optional(),
  charge: z.string().nullable(),
  /** Why it is refused, unknown or still waiting. */
  remark: z.string().nullable(),
  remarkMessage: messageSchema.optional(),
  /** An earlier ride that may be the same person's. This one is not sent until someone has `kept` it. */
  repeatOf: idSchema.optional(),
  kept: z.literal(true).optional(),
  cancellation: z.enum(cancellations).optional(),
  /** Staff have dealt with its refusal or expiry. */
  reviewed: z.literal(true).optional(),
  stationId: idSchema,
  requestedAt: instantSchema,
  /** Set by the hub: the id of its log when it accepted the ride, and when it last tried to send it. */
  dispatch: z.object({ logId: idSchema, triedAt: instantSchema.nullable() }).nullable(),
});
export type Ride = z.infer<typeof rideSchema>;

export const rideOperationSchemas = [
  operationOf(
    'ride.request',
    rideRequestSchema.extend(rideSchema.pick({ company: true, repeatOf: true }).shape),
  ),
  operationOf('ride.confirm', z.object({ confirmation: requiredTextSchema(100) })),
  /** A kiosk names whose ticket it has scanned, to cancel a ride that was booked elsewhere. */
  operationOf('ride.cancel', z.object({ attendeeId: idSchema.optional() })),
  operationOf('ride.keep', z.object({})),
  operationOf('ride.review', z.object({})),
] as const;
export type RideOperation = z.infer<(typeof rideOperationSchemas)[number]>;

/** Sets or clears both forms of the remark, so that they never disagree. */
export function withRemark({ remarkMessage, ...ride }: Ride, remark: Message | null): Ride {
  return remark
    ? { ...ride, remark: english.format(remark), remarkMessage: remark }
    : { ...ride, remark: null };
}

type Progress = Pick<Ride, 'state' | 'remark' | 'remarkMessage' | 'dispatch'>;
type Answer = Pick<Ride, 'confirmation' | 'stamp'>;
/** The optional fields that a copy only ever gains. Older stations give copies back without them. */
const gainedFields = ['attendeeId', 'replaces', 'repeatOf', 'kept', 'reviewed'] as const;
type Gained = Pick<Ride, (typeof gainedFields)[number] | 'cancellation'>;
type Request = Omit<
  Ride,
  keyof Progress | keyof Answer | keyof Gained | 'charge' | 'passengerName'
>;

/** The parts of a ride that are each merged as a whole. Every other field is merged on its own. */
function partsOf(ride: Ride): { progress: Progress; answer: Answer; request: Request } {
  const { state, remark, remarkMessage, dispatch, confirmation, stamp, ...rest } = ride;
  const { attendeeId, replaces, repeatOf, kept, reviewed, cancellation, ...original } = rest;
  const { charge, passengerName, ...request } = original;
  return {
    progress: { state, remark, dispatch, ...(remarkMessage && { remarkMessage }) },
    answer: { confirmation, ...(stamp && { stamp }) },
    request,
  };
}

function mergeGained(a: Gained, b: Gained): Gained {
  const cancellation = higher(a.cancellation, b.cancellation, (step) =>
    step ? String(cancellations.indexOf(step)) : '',
  );
  const gained = gainedFields.map((field) => [field, eitherOf(a[field], b[field])]);
  return {
    ...Object.fromEntries(gained.filter(([, value]) => value)),
    ...(cancellation && { cancellation }),
  };
}

export function withoutPassenger({ attendeeId, ...ride }: Ride): Ride {
  return { ...ride, passengerName: erasedPassenger };
}

export function mergeRides(a: Ride, b: Ride): Ride {
  const [x, y] = [partsOf(a), partsOf(b)];
  const merged = {
    ...higher(x.request, y.request),
    ...higher(x.progress, y.progress, ({ state }) => String(rideStates.indexOf(state))),
    ...higher(
      x.answer,
      y.answer,
      ({ confirmation, stamp = noStamp }) => `${Number(confirmation !== null)}${stamp}`,
    ),
    ...mergeGained(a, b),
    charge: eitherOf(a.charge, b.charge),
    passengerName: higher(a.passengerName, b.passengerName),
  };
  const isErased = [a, b].some(({ passengerName }) => passengerName === erasedPassenger);
  return isErased ? withoutPassenger(merged) : merged;
}

/** A changed ride that staff must arrange by telephone, because sending it would order a second car. */
export const isChangeByPhone = ({ state, replaces, remark }: Ride): boolean =>
  state === 'requested' && replaces !== undefined && remark !== null;

function cancellationOf(ride: Ride): Cancellation {
  if (ride.state === 'sending') return 'awaiting-answer';
  if (ride.state === 'unknown' || isChangeByPhone(ride)) return 'call';
  return ride.state === 'requested' || ride.state === 'booked' ? 'due' : 'unsent';
}

export function cancelled(ride: Ride): Ride {
  return ride.state === 'cancelled'
    ? ride
    : withRemark({ ...ride, state: 'cancelled', cancellation: cancellationOf(ride) }, null);
}

export function applyToRide(
  current: Ride | undefined,
  operation: Stamped<RideOperation>,
  { station }: OperationContext,
): Ride | undefined {
  if (operation.type === 'ride.request') {
    return (
      current ?? {
        id: operation.subjectId,
        ...operation.payload,
        state: 'waiting',
        confirmation: null,
        charge: null,
        remark: null,
        dispatch: null,
        stationId: station.id,
        requestedAt: operation.at,
      }
    );
  }
  if (!current) return undefined;
  if (operation.type === 'ride.cancel') return cancelled(current);
  if (operation.type === 'ride.keep')
    return isHeld(current) ? withRemark({ ...current, kept: true }, null) : current;
  if (operation.type === 'ride.review') {
    return current.state === 'cancelled'
      ? { ...current, cancellation: 'told' }
      : { ...current, reviewed: true };
  }

  const { stamp, payload } = operation;
  return mergeRides(current, withRemark({ ...current, ...payload, state: 'booked', stamp }, null));
}

/** Whether a car is, or may be, coming. */
export function isLive({ state }: Ride): boolean {
  return !['refused', 'expired', 'cancelled'].includes(state);
}

/** Whether the ride waits for someone to say that it is not a repeat. */
export const isHeld = ({ state, repeatOf, kept }: Ride): boolean =>
  state === 'waiting' && repeatOf !== undefined && !kept;

/** Whether the hub has yet to tell the company of a cancellation, or to hand that to staff. */
export const isBeingCancelled = ({ cancellation }: Ride): boolean =>
  cancellation === 'awaiting-answer' || cancellation === 'due' || cancellation === 'telling';

/** Whether a passenger may be left without a car, or a car without a passenger, unless staff act. */
export function needsStaff(ride: Ride): boolean {
  const { state, reviewed, cancellation } = ride;
  if (state === 'refused' || state === 'expired') return !reviewed;
  return state === 'unknown' || cancellation === 'call' || isHeld(ride) || isChangeByPhone(ride);
}
