import { tally } from '#shared/counts/tallies';
import type { SummarySource } from './summarySource';
import { watching, type Watcher } from './watching';

/** How many are registered: everyone on the list whose ticket is not cancelled. */
export function createTotalAttendeeCount(
  source: Pick<SummarySource, 'tallies'>,
  announce: (count: number) => void,
): Watcher<number> {
  return watching(() => tally(source.tallies(), 'registered'), announce);
}
