import { tally } from '#shared/counts/tallies';
import type { SummarySource } from './summarySource';
import { watchValue, type Watcher } from './watchValue';

/** How many are registered: everyone on the list whose ticket is not cancelled. */
export function createTotalAttendeeCount(
  source: Pick<SummarySource, 'tallies'>,
  announce: (count: number) => void,
): Watcher<number> {
  return watchValue(() => tally(source.tallies(), 'registered'), announce);
}
