import type { Door } from '#shared/checkIn/verdict';
import type { Settings } from '#shared/settings/settings';
import type { Sound } from '../ui/sounds';
import { alertsIn, type Outcome } from './outcome';

/** A group with one refusal sounds like that refusal. */
export function soundOf(
  outcome: Outcome,
  door: Door,
  settings: Pick<Settings, 'ticketTypes'>,
): Sound {
  const { failure, isLookUp, results } = outcome;
  if (failure) return 'cancelled';
  if (isLookUp) return 'tick';
  const refusal = results.find(({ factId }) => !factId)?.verdict.kind;
  if (refusal) return refusal;
  if (alertsIn(outcome, door, settings).length > 0) return 'alert';
  return door.direction === 'in' ? 'welcome' : 'goodbye';
}
