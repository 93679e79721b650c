import { featureLackingFor } from '#shared/protocol/features';
import type { Log } from '#shared/protocol/log';
import type { PendingWrites } from '../sync/pendingWrites';

/** Returns what notes a print in its attendee's history. It never throws: the badge is on its way already. */
export function printNoter(
  pending: Pick<PendingWrites, 'submit'>,
  hubFormat: () => number,
  log: Log,
): (attendeeId: string) => void {
  return (subjectId) => {
    const draft = { type: 'attendee.print', subjectId, payload: {} } as const;
    try {
      if (!featureLackingFor(draft, hubFormat())) pending.submit(draft);
    } catch (error) {
      log('a print was not noted', error);
    }
  };
}
