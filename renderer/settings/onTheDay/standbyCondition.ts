import { limits } from '#shared/protocol/fields';
import type { StationEntry } from '#shared/protocol/roles';
import { second } from '#shared/time/clock';

export type StandbyCondition = 'current' | 'behind' | 'silent' | 'noCopy' | 'formerHost';

/** A standby asks at least once in each long poll. */
const silentAfterMs = 2 * limits.pollSeconds * second;

/** In a busy hall it is always a few changes behind, which the desks would make up. */
const maxBehind = 20;

export function conditionOf(
  { copy, isFormerHost }: NonNullable<StationEntry['standby']>,
  now: string,
): StandbyCondition {
  if (isFormerHost) return 'formerHost';
  if (!copy) return 'noCopy';
  if (Date.parse(now) - Date.parse(copy.at) > silentAfterMs) return 'silent';
  return copy.behind > maxBehind ? 'behind' : 'current';
}
