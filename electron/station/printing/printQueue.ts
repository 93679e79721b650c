import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { PrintDocument, PrintJob } from '#shared/badges/printDocument';
import { message, type Message } from '#shared/messages/message';
import { english } from '#shared/messages/translator';
import type { Log } from '#shared/protocol/log';
import { userMessageOf } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import type { SavedJob, SavedJobs } from './savedJobs';

export interface Printer {
  /** Why the printer cannot print now, or null if it reports no problem. */
  trouble(): Promise<Message | null>;
  /** Calls `onSending` just before sending any data. Resolves when the printer has accepted the job. */
  print(document: PrintDocument, onSending: () => void): Promise<void>;
}

/** Thrown before any data is sent, so the job can safely wait until the printer is ready. */
export class PrinterNotReady extends Error {
  constructor(readonly trouble: Message) {
    super(english.format(trouble));
  }
}

export interface PrintQueue {
  /** Queues a job, whose progress goes to `announce`. `subjectId` is the id of the record being printed. */
  add(title: string | Message, document: PrintDocument, subjectId?: string): void;
  /** Drops the waiting and failed jobs that print this record. */
  dropFor(subjectId: string): void;
  retryFailed(): void;
  /** Drops the jobs that have failed, and those that wait for a printer in trouble. */
  dismissFailed(): void;
  /** Checks the printer's status now, such as after another printer is chosen. */
  check(): void;
  stop(): void;
}

export interface PrintState {
  jobs: PrintJob[];
  trouble: Message | null;
  latestFailed: boolean;
}

const failedWith = (
  reason: Message | null,
): Pick<SavedJob, 'failure' | 'failureMessage' | 'isSending'> => ({
  failure: reason && english.format(reason),
  failureMessage: reason,
  isSending: false,
});

/**
 * Prints one job at a time, in order. A failed job is kept for a retry, and does not block the
 * others. A job is marked on disk before it is sent, so after a crash it shows as interrupted and is
 * not printed twice.
 */
export function createPrintQueue(parts: {
  printer: Printer;
  saved: SavedJobs;
  announce(state: PrintState): void;
  log: Log;
  checkEveryMs?: number;
}): PrintQueue {
  const { printer, saved, log, checkEveryMs = 5 * second } = parts;
  let jobs = saved
    .all()
    .map((job) =>
      job.isSending ? { ...job, ...failedWith(message('problem.print.interrupted')) } : job,
    );
  let lastId = jobs.at(-1)?.id ?? 0;
  let trouble: Message | null = null;
  let [isWorking, isStopped, latestFailed] = [false, false, false];

  function report(): void {
    if (isStopped) return;
    const shown = jobs.map(({ document, subjectId, isSending, ...job }) => job);
    parts.announce({ jobs: shown, trouble, latestFailed: latestFailed || trouble !== null });
  }

  /** Only logs a failed write, so that a full disk does not fail the check-in that queued the job. */
  function tryToSave(write: () => void): void {
    try {
      if (!isStopped) write();
    } catch (error) {
      log('a print job was not saved', error);
    }
  }

  function drop(isDropped: (job: SavedJob) => boolean): void {
    for (const { id } of jobs.filter(isDropped)) tryToSave(() => saved.remove(id));
    jobs = jobs.filter((job) => !isDropped(job));
    report();
  }

  async function print(job: SavedJob): Promise<void> {
    try {
      await printer.print(job.document, () => {
        if (isStopped || !jobs.includes(job)) throw new Error('The job is no longer wanted.');
        saved.save(Object.assign(job, { isSending: true }));
      });
      latestFailed = false;
      drop((other) => other === job);
    } catch (error) {
      if (error instanceof PrinterNotReady) return void (trouble = error.trouble);
      if (!jobs.includes(job)) return;
      latestFailed = true;
      Object.assign(job, failedWith(userMessageOf(error)));
      tryToSave(() => saved.save(job));
    }
  }

  async function processQueue(): Promise<void> {
    if (isWorking) return;
    isWorking = true;
    // Yields first, so that the check-in's verdict reaches the screen before printing starts.
    await yieldToEventLoop();
    while (!isStopped) {
      const before = trouble;
      trouble = await printer.trouble();
      const job = trouble ? undefined : jobs.find(({ failure }) => failure === null);
      if (job ?? trouble ?? before) report();
      if (!job || isStopped) break;
      await print(job);
      report();
      if (trouble) break;
    }
    isWorking = false;
  }

  const timer = setInterval(() => void processQueue(), checkEveryMs).unref();
  report();
  void processQueue();

  return {
    add(title, document, subjectId) {
      const titles =
        typeof title === 'string'
          ? { title }
          : { title: english.format(title), titleMessage: title };
      const job = { id: ++lastId, ...titles, ...failedWith(null), document, subjectId };
      jobs.push(job);
      tryToSave(() => saved.save(job));
      latestFailed = false;
      report();
      void processQueue();
    },
    dropFor: (subjectId) => drop((job) => job.subjectId === subjectId),
    retryFailed() {
      for (const job of jobs.filter(({ failure }) => failure))
        tryToSave(() => saved.save(Object.assign(job, failedWith(null))));
      report();
      void processQueue();
    },
    dismissFailed: () =>
      drop(({ failure, isSending }) => failure !== null || (trouble !== null && !isSending)),
    check: () => void processQueue(),
    stop() {
      isStopped = true;
      clearInterval(timer);
    },
  };
}
