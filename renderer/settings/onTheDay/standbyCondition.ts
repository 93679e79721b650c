import { limits } from '#shared/protocol/fields';
import type { StationEntry } from '#shared/protocol/roles';
import { second } from '#shared/time/clock';

export type StandbyCondition = 'current' | 'behind' | 'silent' | 'noCopy' | 'formerHost';

/** A running standby contacts the hub at least once in each long-poll period. */
const silentAfterMs = 2 * limits.pollSeconds * second;

/** A standby lags a little in a busy hall. After a takeover, the desks would resend that many changes. */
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
