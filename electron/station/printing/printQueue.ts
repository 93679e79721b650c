import type { PrintDocument, PrintJob } from '#shared/badges/printDocument';
import { message, type Message } from '#shared/messages/message';
import { english } from '#shared/messages/translator';
import type { Log } from '#shared/protocol/log';
import { userMessageOf } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import type { SavedJob, SavedJobs } from './savedJobs';

export interface Printer {
  /** What keeps it from printing now, as far as it says. */
  trouble(): Promise<Message | null>;
  /** Calls `onSending` just before the printer can have the job. Resolves when it has taken it. */
  print(document: PrintDocument, onSending: () => void): Promise<void>;
}

/** Nothing has been sent, so the job can wait, and print when the printer is ready. */
export class PrinterNotReady extends Error {
  constructor(readonly trouble: Message) {
    super(english.format(trouble));
  }
}

export interface PrintQueue {
  /** Returns at once. What becomes of the job is announced. `subjectId` is the record that it shows. */
  add(title: string | Message, document: PrintDocument, subjectId?: string): void;
  /** Drops the jobs that show a record, waiting or failed. */
  dropFor(subjectId: string): void;
  retryFailed(): void;
  /** Drops the jobs that have failed, and those that wait for a printer in trouble. */
  dismissFailed(): void;
  /** Asks the printer at once, as when another has been chosen. */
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
 * Prints one job at a time, in order. One that fails is kept, and holds up no other. A job is marked on
 * the disk before it is sent, so after a crash it is asked about, and never printed twice.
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

  /** A full disk must not cost a check-in its verdict. */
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

  async function work(): Promise<void> {
    if (isWorking) return;
    isWorking = true;
    // The verdict is painted first.
    await new Promise(setImmediate);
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

  const timer = setInterval(() => void work(), checkEveryMs).unref();
  report();
  void work();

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
      void work();
    },
    dropFor: (subjectId) => drop((job) => job.subjectId === subjectId),
    retryFailed() {
      for (const job of jobs.filter(({ failure }) => failure))
        tryToSave(() => saved.save(Object.assign(job, failedWith(null))));
      report();
      void work();
    },
    dismissFailed: () =>
      drop(({ failure, isSending }) => failure !== null || (trouble !== null && !isSending)),
    check: () => void work(),
    stop() {
      isStopped = true;
      clearInterval(timer);
    },
  };
}
