import type { Outcome } from '#shared/mail/delivery';
import type { MailDraft } from '#shared/mail/mailing';
import type { Message } from '#shared/messages/message';

// What a desk keeps of its latest mailing. It names people only by their ids, so erasing has nothing to clear.

export interface SavedMailing {
  id: string;
  draft: MailDraft;
  /** Whom this round goes to: at first everyone, and then those for whom it failed. */
  queue: string[];
}

/** Saved before and after each mail. It is apart from the queue, which is long. */
export interface MailingPlace {
  next: number;
  /** The log of the hub that has been asked for the next mail, and has not answered. */
  askedLogId: string | null;
  counts: Record<Outcome, number>;
  /** Those whose mail failed, or who had no address. */
  unsentIds: string[];
  isStopped: boolean;
  trouble: Message | null;
}
