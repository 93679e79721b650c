import { labelOf } from '#shared/game/score';
import type { Operation } from '#shared/protocol/operations';
import type { Problem } from '#shared/protocol/problem';
import { settled, type RefusedChange } from '#shared/protocol/refusedChange';
import type { Role } from '#shared/protocol/roles';
import { refusalOfKey } from '../database/mentionKeys';
import type { RequestContext } from '../http/requestContext';
import type { UnitOfWork } from '../storage/unitOfWork';

// Nobody reads a kiosk's or a game station's own "Needs attention", so the hub keeps their refusals for
// the organiser.

export const isUnattended = (role: Role): boolean => role === 'self-service' || role === 'game';

type Contents = Pick<NonNullable<RefusedChange['open']>, 'name' | 'details' | 'ride'>;

async function contentsOf(unitOfWork: UnitOfWork, operation: Operation): Promise<Contents> {
  const nothing = { name: null, details: null, ride: null };
  switch (operation.type) {
    case 'attendee.create':
      return { ...nothing, name: operation.payload.name, details: operation.payload };
    case 'attendee.update':
      return {
        ...nothing,
        name: operation.payload.preferredName ?? null,
        details: operation.payload,
      };
    case 'ride.request':
      return { ...nothing, name: operation.payload.passengerName, ride: operation.payload };
    case 'ride.cancel':
    case 'ride.keep':
      return {
        ...nothing,
        name: (await unitOfWork.get('ride', operation.subjectId))?.passengerName ?? null,
      };
    case 'score.submit': {
      // Only initials: an erasure could not find a badge's name here.
      const initials = operation.payload.players.map(
        (each) => each && 'initials' in each && labelOf(each),
      );
      return { ...nothing, name: initials.filter(Boolean).join(' & ') || null };
    }
    default:
      return nothing;
  }
}

export async function keepRefusal(
  unitOfWork: UnitOfWork,
  operation: Operation,
  problem: Problem,
  { caller, now: at }: RequestContext,
): Promise<void> {
  const { id, type, subjectId } = operation;
  // A copy holds nothing that the station's visitors are waiting for.
  if (type === 'record.merge' || (await unitOfWork.get('refusal', id))) return;
  const contents = await contentsOf(unitOfWork, operation);
  const attendeeId = contents.details ? subjectId : contents.ride?.attendeeId;
  const isErased = attendeeId && (await unitOfWork.get('attendee', attendeeId))?.erased;
  const open = isErased
    ? null
    : { stationName: caller.name, at, type, subjectId, problem, ...contents };
  unitOfWork.put('refusal', { id, stationId: caller.id, open }, undefined);
}

/** Staff may have sent a refused change again from the station itself, as it was or corrected. */
export async function settleResent(
  unitOfWork: UnitOfWork,
  { type, subjectId }: Operation,
): Promise<void> {
  // Check-ins are nearly all that a kiosk sends, and are spared the lookup: they are never refused.
  if (type === 'checkIn.record' || type === 'record.merge') return;
  for (const refusal of await unitOfWork.find('refusal', refusalOfKey(subjectId)))
    if (refusal.open?.type === type) unitOfWork.put('refusal', settled(refusal), refusal);
}

/** A restored hub may lack the refusal, and then there is nothing left to do. */
export async function handleSettleRefusal(unitOfWork: UnitOfWork, id: string): Promise<void> {
  const refusal = await unitOfWork.get('refusal', id);
  if (refusal) unitOfWork.put('refusal', settled(refusal), refusal);
}
