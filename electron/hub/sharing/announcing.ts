import { instantOf, second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import { tagOf } from '#electron/network/announcement';
import { createAnnouncer } from '#electron/network/discovery';
import { isInviting } from '../stations/invitations';
import type { HubParts } from '../storage/hubParts';
import { readLog, readSection } from '../storage/recordReads';

/** Tells the network where this hub or standby listens, and whether it is inviting. Returns how to stop. */
export function startAnnouncing(
  { database, clock, log }: HubParts,
  { host, port, pin }: { host: string; port: number; pin: string },
): () => Promise<void> {
  const announcer = createAnnouncer(host);
  const job = startJob({ name: 'announcing', intervalMs: second, log }, async () => {
    const { reader } = database;
    const { event_id: eventId, state } = await readLog(reader);
    const isOpen = state === 'hosting' && (await isInviting(reader, instantOf(clock())));
    const inviting = isOpen ? (await readSection(reader, 'event')).name : undefined;
    await announcer.update({ tag: tagOf(eventId), pin, port, inviting });
  });
  return () => job.stop().then(announcer.stop);
}
