import { withMark } from '#shared/protocol/lineage';
import type { StationState } from '../storage/stationState';

/** Remembers how far the station has seen a log. To be called in the commit that stores the hub's answer. */
export function noteMark(
  state: StationState,
  { logId, mark }: { logId: string; mark?: string },
): void {
  const known = state.get('marks');
  const marks = withMark(known, logId, mark);
  if (marks !== known) state.set('marks', marks);
}
