import type { StationIdentity } from '#shared/protocol/roles';

/** Who asks, and when by the hub's clock. */
export interface RequestContext {
  caller: StationIdentity;
  now: string;
  /** Counts a look-up of a badge against the caller's limit, and says whether it is within that. */
  mayLookUpBadge?(): boolean;
}
