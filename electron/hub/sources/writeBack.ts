import type { Attendee } from '#shared/attendees/attendee';
import type { SourceListing } from '#shared/sources/source';
import { instantOf, minute } from '#shared/time/clock';
import { saveAttendees } from '../imports/saveAttendees';
import { withoutEchoes } from '../imports/shopPassages';
import type { HubParts } from '../storage/hubParts';
import { readAttendeesByKeys, readLog } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import type { OpenSource } from './openSource';
import { markSent } from './sentFacts';
import { changeListing } from './sourceStore';
import { waitingFactsAfter } from './waitingFacts';
import { withWritingLease } from './writingLease';

const maxBatchMs = minute;
const maxRefusals = 200;

/**
 * Sends the desks' check-ins to a shop. The queue is the hub's own log: every fact at the main entrance
 * that is not marked as sent. So it is as durable as the check-ins, and a new host has it too. Each call
 * sends a batch, and says whether more are waiting.
 */
export function createWriteBack(
  { id, source, kind }: OpenSource,
  { database, clock }: Omit<HubParts, 'log'>,
): () => Promise<boolean> {
  let place = { logId: '', seq: 0 };

  async function settle(sent: string[], refusals: SourceListing['refusals']): Promise<void> {
    if (sent.length === 0) return;
    await database.write(
      async (db) => {
        await markSent(db, sent);
        if (refusals.length === 0) return;
        const unitOfWork = await openUnitOfWork(db);
        await changeListing(unitOfWork, { id, now: instantOf(clock()) }, (listing) => {
          const earlier = listing?.refusals.filter(({ factId }) => !sent.includes(factId)) ?? [];
          return listing && { ...listing, refusals: [...earlier, ...refusals].slice(-maxRefusals) };
        });
        await unitOfWork.flush();
      },
      { quiet: refusals.length === 0 },
    );
  }

  async function undoEchoes(attendees: Attendee[]): Promise<void> {
    const shop = { shopName: kind.name, keepsTimes: kind.keepsTimes };
    const cleaned = (attendee: Attendee): Attendee =>
      withoutEchoes(attendee, shop, instantOf(clock()));
    const ids = attendees.flatMap((attendee) =>
      cleaned(attendee) === attendee ? [] : attendee.id,
    );
    if (ids.length === 0) return;
    await database.write(async (db) => {
      const current = await readAttendeesByKeys(db, [], ids);
      const writes = current.map((before) => ({ before, after: cleaned(before) }));
      await saveAttendees(await openUnitOfWork(db), writes, () => undefined);
    });
  }

  async function sendBatch(): Promise<void> {
    // Read again under the lease, since the process that held it may have sent some.
    const { waiting, upTo } = await waitingFactsAfter(database.reader, place.seq, id);
    const began = performance.now();
    const write = await source.beginWriting?.();
    const [sent, refusals]: [string[], SourceListing['refusals']] = [[], []];
    try {
      for (const outgoing of waiting) {
        if (performance.now() - began > maxBatchMs && sent.length > 0) return;
        const reason = await write?.(outgoing);
        const { fact, attendeeId } = outgoing;
        sent.push(fact.id);
        if (reason) refusals.push({ factId: fact.id, attendeeId, reason });
      }
      place.seq = upTo;
    } finally {
      await settle(sent, refusals);
    }
  }

  return async () => {
    const log = await readLog(database.reader);
    if (log.id !== place.logId) place = { logId: log.id, seq: 0 };
    while (place.seq < log.seq) {
      const { attendees, waiting, upTo } = await waitingFactsAfter(database.reader, place.seq, id);
      await undoEchoes(attendees);
      if (waiting.length > 0)
        return (await withWritingLease(database, clock, sendBatch)) && place.seq < log.seq;
      place.seq = upTo;
    }
    return false;
  };
}
