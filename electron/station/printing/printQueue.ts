import type { PrintDocument, PrintJob } from '#shared/badges/printDocument';
import type { Message } from '#shared/messages/message';
import { english } from '#shared/messages/translator';
import { userMessageOf } from '#shared/protocol/problem';

export interface PrintQueue {
  /** Returns at once. What becomes of the job is announced. `subjectId` is the record that it shows. */
  add(title: string | Message, document: PrintDocument, subjectId?: string): void;
  /** Drops the jobs that show a record, waiting or failed. */
  dropFor(subjectId: string): void;
  retryFailed(): void;
  dismissFailed(): void;
}

const notFailed = { failure: null, failureMessage: null };

/** Prints one job at a time, in order. One that fails is kept, and holds up no other. */
export function createPrintQueue(
  print: (document: PrintDocument) => Promise<void>,
  announce: (jobs: PrintJob[], latestFailed: boolean) => void,
): PrintQueue {
  let jobs: (PrintJob & { document: PrintDocument; subjectId?: string })[] = [];
  let lastId = 0;
  let isPrinting = false;
  let latestFailed = false;

  const report = (): void =>
    announce(
      jobs.map(({ document, subjectId, ...job }) => job),
      latestFailed,
    );
  const nextJob = (): (typeof jobs)[number] | undefined =>
    jobs.find(({ failure }) => failure === null);

  async function work(): Promise<void> {
    report();
    if (isPrinting) return;
    isPrinting = true;
    // The verdict is painted first.
    await new Promise(setImmediate);
    for (let job = nextJob(); job; job = nextJob()) {
      job.failureMessage = await print(job.document).then(() => null, userMessageOf);
      job.failure = job.failureMessage && english.format(job.failureMessage);
      latestFailed = job.failure !== null;
      if (!latestFailed) jobs = jobs.filter((other) => other !== job);
      report();
    }
    isPrinting = false;
  }

  return {
    add(title, document, subjectId) {
      const titles =
        typeof title === 'string'
          ? { title }
          : { title: english.format(title), titleMessage: title };
      jobs.push({ id: ++lastId, ...titles, ...notFailed, document, subjectId });
      latestFailed = false;
      void work();
    },
    dropFor(subjectId) {
      jobs = jobs.filter((job) => job.subjectId !== subjectId);
      report();
    },
    retryFailed() {
      for (const job of jobs) Object.assign(job, notFailed);
      void work();
    },
    dismissFailed() {
      jobs = jobs.filter(({ failure }) => failure === null);
      report();
    },
  };
}
