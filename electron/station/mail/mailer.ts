import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Attendee } from '#shared/attendees/attendee';
import {
  addressOf,
  hasHad,
  type MailDraft,
  type MailPlan,
  type MailProgress,
} from '#shared/mail/mailing';
import { message } from '#shared/messages/message';
import { FoyerError, userMessageOf, type ProblemCode } from '#shared/protocol/problem';
import { minute } from '#shared/time/clock';
import { defaultBackoff, startRetryLoop, type Backoff } from '#shared/time/retryLoop';
import type { Station } from '../station';
import { createLetterWriter, type LetterParts } from './letterWriter';
import { createMailApi } from './mailApi';
import type { MailingPlace, SavedMailing } from './savedMailing';

/**
 * Goes through a mailing one person at a time. The desk writes each letter, since only it can make a PDF,
 * and the hub sends it. The desk keeps its own place, which no restore or takeover of the hub sets back.
 */
export interface Mailer {
  /** Sends nothing. */
  plan(draft: MailDraft): Promise<MailPlan>;
  /** Sends the plan's sample to this address. */
  test(planId: string, to: string): Promise<void>;
  /** Starts a mailing to exactly the people whom the plan counted. */
  send(planId: string): Promise<void>;
  /** A mail that is on its way is finished first. */
  setStopped(isStopped: boolean): void;
  /** Goes through those whose mail failed or who had no address. A doubtful mail is not sent again. */
  retryUnsent(): void;
  /** Gives up the rest. */
  discard(): void;
  close(): Promise<void>;
}

interface MailerParts extends LetterParts {
  station: Pick<Station, 'store' | 'http' | 'selected' | 'settings' | 'now' | 'delivered'>;
  onProgress(progress: MailProgress | null): void;
  backoff?: Backoff;
  wait?: typeof sleep;
}

/** The hub is away, or a standby stands in for it. Anything else needs the organiser. */
const passingCodes: ProblemCode[] = ['unreachable', 'storage', 'not-found', 'log-changed'];

const atStart: MailingPlace = {
  ...{ next: 0, askedLogId: null, unsentIds: [], isStopped: false, trouble: null },
  counts: { sent: 0, failed: 0, 'no-address': 0, doubtful: 0 },
};

export function startMailer(parts: MailerParts): Mailer {
  const { station, onProgress, backoff = defaultBackoff, wait = sleep } = parts;
  const { db, state, directory } = station.store;
  const api = createMailApi(station.http);
  let mailing = state.get('mailing');
  let place = state.get('mailingPlace') ?? atStart;
  let planned: (SavedMailing & { sampleId?: string }) | undefined;

  const isOver = (): boolean => place.next >= (mailing?.queue.length ?? 0);

  function announce(): void {
    if (!mailing) return onProgress(null);
    const { counts, trouble, isStopped, next } = place;
    const done = Object.values(counts).reduce((sum, count) => sum + count, 0);
    const total = done + mailing.queue.length - next;
    const standing = isOver() ? 'finished' : isStopped ? 'stopped' : 'sending';
    onProgress({ subject: mailing.draft.subject, state: standing, total, counts, trouble });
  }

  function move(change: Partial<MailingPlace>): void {
    state.set('mailingPlace', { ...place, ...change });
    place = { ...place, ...change };
    announce();
  }

  function begin(next: SavedMailing, counts: MailingPlace['counts']): void {
    if (!isOver()) throw new FoyerError('conflict', message('mail.unfinished'));
    db.transaction(() => {
      state.set('mailing', next);
      state.set('mailingPlace', { ...atStart, counts });
    });
    [mailing, place] = [next, { ...atStart, counts }];
    announce();
    loop.retryNow();
  }

  async function sendNext(current: SavedMailing, signal: AbortSignal): Promise<void> {
    const { id: mailingId, draft, queue } = current;
    const attendee = directory.survivorOf(queue[place.next] ?? '');
    const writer = createLetterWriter(parts, draft);
    const { server, logId: hubLogId } = await api.setup(signal);
    if (!server) throw new FoyerError('conflict', message('mail.noServer'));
    if (mailing !== current) return;
    // Since the plan was made, they may have been erased, or their ticket cancelled.
    if (!attendee || attendee.deleted || !writer.isFor(attendee))
      return move({ next: place.next + 1, askedLogId: null });

    const letter = await writer.letterFor(attendee);
    if (mailing !== current || place.isStopped || signal.aborted) return;
    const logId = place.askedLogId ?? hubLogId;
    move({ askedLogId: logId });
    const delivery = await api.deliver(
      { mailingId, subject: draft.subject, attendeeId: attendee.id, letter, logId },
      signal,
    );
    if (mailing !== current) return;
    const { counts, unsentIds, next } = place;
    const outcome = delivery?.outcome;
    move({
      ...{ next: next + 1, askedLogId: null, trouble: null },
      counts: outcome ? { ...counts, [outcome]: counts[outcome] + 1 } : counts,
      unsentIds:
        outcome === 'failed' || outcome === 'no-address' ? [...unsentIds, attendee.id] : unsentIds,
    });
    if (addressOf(attendee)) await wait(minute / server.perMinute, undefined, { signal });
  }

  const loop = startRetryLoop({
    async step(signal) {
      if (!mailing || place.isStopped || isOver()) return 'idle';
      await sendNext(mailing, signal);
      return 'again';
    },
    onFailure(error) {
      const isPassing = error instanceof FoyerError && passingCodes.includes(error.code);
      // Not saved, since the disk may be what has failed. After a restart it simply tries again.
      place = { ...place, trouble: userMessageOf(error), isStopped: place.isStopped || !isPassing };
      announce();
    },
    backoff,
  });
  announce();

  function planWith(id: string): NonNullable<typeof planned> {
    if (planned?.id !== id) throw new FoyerError('conflict', message('mail.previewAgain'));
    return planned;
  }

  return {
    async plan(draft) {
      const writer = createLetterWriter(parts, draft);
      const queue: string[] = [];
      const counts = { recipients: 0, withoutAddress: 0, alreadyHad: 0 };
      let first: Attendee | undefined;
      await station.selected.forEach(draft.people, (attendee) => {
        if (!writer.isFor(attendee)) return;
        if (!draft.again && hasHad(attendee, draft.subject)) return void counts.alreadyHad++;
        queue.push(attendee.id);
        if (!addressOf(attendee)) return void counts.withoutAddress++;
        counts.recipients++;
        first ??= attendee;
      });
      planned = { id: randomUUID(), draft, queue, sampleId: first?.id };
      const sample = first ? { ...writer.wordsFor(first), to: addressOf(first) ?? '' } : null;
      return { id: planned.id, ...counts, sample };
    },

    async test(planId, to) {
      const { draft, sampleId = '' } = planWith(planId);
      const sample = directory.survivorOf(sampleId);
      if (!sample || sample.deleted) throw new FoyerError('conflict', message('mail.previewAgain'));
      await api.test(to, await createLetterWriter(parts, draft).letterFor(sample));
    },

    async send(planId) {
      // The hub goes by its own copy of each address.
      await station.delivered();
      const { id, draft, queue } = planWith(planId);
      begin({ id, draft, queue }, atStart.counts);
      planned = undefined;
    },

    setStopped(isStopped) {
      move({ isStopped, trouble: null });
      loop.wake();
    },

    retryUnsent() {
      if (mailing)
        begin(
          { ...mailing, queue: place.unsentIds },
          { ...place.counts, failed: 0, 'no-address': 0 },
        );
    },

    discard() {
      state.remove('mailing');
      mailing = undefined;
      announce();
    },

    close: () => loop.stop(),
  };
}
