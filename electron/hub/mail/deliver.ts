import type { Attendee } from '#shared/attendees/attendee';
import { withEntry } from '#shared/attendees/attendeeChanges';
import type { HistoryEntry } from '#shared/attendees/history';
import { mayHaveGone, type Delivery } from '#shared/mail/delivery';
import { addressOf, type DeliveryRequest } from '#shared/mail/mailing';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import { idFrom } from '#electron/database/digest';
import { saveAttendee, survivorOf } from '../attendees/attendeeStore';
import type { RequestContext } from '../http/requestContext';
import type { WritingParts } from '../storage/hubParts';
import type { UnitOfWork } from '../storage/unitOfWork';
import { openMailSender, type SendLetter } from './mailSender';

type Claim = { settled: Delivery | null } | { send(): ReturnType<SendLetter> };

const entriesOf = ({ history = [] }: Attendee, mailingId: string): HistoryEntry[] =>
  history.filter(({ mail }) => mail?.mailingId === mailingId);

/**
 * Sends one person their mail, at most once. It is committed to their history as doubtful before the server
 * gets it, and the outcome takes that entry's place. So whoever asks again, after a crash or at another hub
 * process, finds the entry and sends nothing.
 */
export async function deliver(
  { database, write }: WritingParts,
  { mailingId, subject, attendeeId, letter, logId }: DeliveryRequest,
  { caller, now }: RequestContext,
): Promise<Delivery | null> {
  async function note(
    unitOfWork: UnitOfWork,
    result: Pick<Delivery, 'outcome' | 'reason'>,
  ): Promise<Delivery> {
    const mail = { mailingId, subject, ...result };
    const attendee = await survivorOf(unitOfWork, attendeeId);
    if (!attendee || attendee.erased) return mail;
    const earlier = entriesOf(attendee, mailingId).map(({ stamp }) => stamp);
    const stamp = nextStamp(
      now,
      latestStamp([...stampsOf('attendee', attendee), ...earlier]),
      unitOfWork.log.id,
    );
    const id = idFrom(`mail ${mailingId} ${attendeeId}`);
    const deed = { id, stamp, at: now, stationId: caller.id, stationName: caller.name };
    await saveAttendee(unitOfWork, withEntry(attendee, { ...deed, kind: 'mail', mail }), attendee);
    return mail;
  }

  async function claim(unitOfWork: UnitOfWork, send: SendLetter | undefined): Promise<Claim> {
    const attendee = await survivorOf(unitOfWork, attendeeId);
    if (!attendee || attendee.deleted) return { settled: null };
    const gone = entriesOf(attendee, mailingId)
      .flatMap(({ mail }) => mail ?? [])
      .find(mayHaveGone);
    if (gone) return { settled: gone };
    const address = addressOf(attendee);
    if (!address || !send) return { settled: await note(unitOfWork, { outcome: 'no-address' }) };
    const doubtful = await note(unitOfWork, { outcome: 'doubtful' });
    // After a restore or a takeover, the entry that the former hub made may be lost.
    return logId === unitOfWork.log.id
      ? { send: () => send({ name: attendee.name ?? '', address }, letter) }
      : { settled: doubtful };
  }

  // Someone without an address takes no turn at the server, which has a rate to keep to.
  const needsServer = await write(async (unitOfWork) => {
    const attendee = await survivorOf(unitOfWork, attendeeId);
    return Boolean(attendee && addressOf(attendee));
  });
  const send = needsServer ? await openMailSender(database.reader) : undefined;
  const claimed = await write((unitOfWork) => claim(unitOfWork, send));
  if ('settled' in claimed) return claimed.settled;
  const failure = await claimed.send();
  return write((unitOfWork) =>
    note(
      unitOfWork,
      failure
        ? { outcome: failure.outcome === 'unknown' ? 'doubtful' : 'failed', reason: failure.reason }
        : { outcome: 'sent' },
    ),
  );
}
