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

export const erasedPassenger = '—';

export const rideRequestSchema = z.object({
  companyId: idSchema,
  passengerName: requiredTextSchema(120),
  departureTime: instantSchema,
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
  stationId: idSchema,
  requestedAt: instantSchema,
  /** Set by the hub: the id of its log when it accepted the ride, and when it last tried to send it. */
  dispatch: z.object({ logId: idSchema, triedAt: instantSchema.nullable() }).nullable(),
});
export type Ride = z.infer<typeof rideSchema>;

export const rideOperationSchemas = [
  operationOf('ride.request', rideRequestSchema.extend({ company: rideSchema.shape.company })),
  operationOf('ride.confirm', z.object({ confirmation: requiredTextSchema(100) })),
  operationOf('ride.cancel', z.object({})),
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
type Request = Omit<Ride, keyof Progress | keyof Answer | 'charge' | 'passengerName'>;

/** The parts of a ride that are each merged as a whole. The charge and the passenger are in none. */
function partsOf(ride: Ride): { progress: Progress; answer: Answer; request: Request } {
  const { state, remark, remarkMessage, dispatch, ...rest } = ride;
  const { confirmation, stamp, charge, passengerName, ...request } = rest;
  return {
    progress: { state, remark, dispatch, ...(remarkMessage && { remarkMessage }) },
    answer: { confirmation, ...(stamp && { stamp }) },
    request,
  };
}

export function mergeRides(a: Ride, b: Ride): Ride {
  const [x, y] = [partsOf(a), partsOf(b)];
  return {
    ...higher(x.request, y.request),
    ...higher(x.progress, y.progress, ({ state }) => String(rideStates.indexOf(state))),
    ...higher(
      x.answer,
      y.answer,
      ({ confirmation, stamp = noStamp }) => `${Number(confirmation !== null)}${stamp}`,
    ),
    charge: eitherOf(a.charge, b.charge),
    passengerName: higher(a.passengerName, b.passengerName, (name) =>
      String(name === erasedPassenger),
    ),
  };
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
  if (operation.type === 'ride.cancel') return { ...current, state: 'cancelled' };
  const { stamp, payload } = operation;
  return mergeRides(current, withRemark({ ...current, ...payload, state: 'booked', stamp }, null));
}

/** Whether a car is, or may be, coming. */
export function isLive({ state }: Ride): boolean {
  return !['refused', 'expired', 'cancelled'].includes(state);
}
