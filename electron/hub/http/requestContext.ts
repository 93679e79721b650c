import type { StationIdentity } from '#shared/protocol/roles';

/** Who asks, and when by the hub's clock. */
export interface RequestContext {
  caller: StationIdentity;
  now: string;
}
