import type { Registration } from '#shared/counts/summary';
import type { SummarySource } from './summarySource';
import { watchValue, type Watcher } from './watchValue';

/** The last ten registrations, newest first. When one is deleted, the eleventh moves up. */
export function createMostRecentRegistrations(
  source: Pick<SummarySource, 'recent'>,
  announce: (registrations: Registration[]) => void,
): Watcher<Registration[]> {
  return watchValue(source.recent, announce);
}
