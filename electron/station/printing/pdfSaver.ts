import { rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Attendee } from '#shared/attendees/attendee';
import type { PrintDocument } from '#shared/badges/printDocument';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { clipText } from '#shared/protocol/repairs';
import type { PdfProgress } from '#shared/screens/pdfProgress';
import { chunksOf } from '#electron/database/chunksOf';
import { withDraft } from '#electron/database/drafts';
import { joinPdfs } from './joinPdfs';

/** Many people's pages. People are read as their turn comes, so that someone who is erased meanwhile is left out. */
export interface PdfRun {
  /** The people's ids, in the groups that are laid out together. */
  parts: string[][];
  find(id: string): Attendee | undefined;
  documentFor(people: Attendee[], isFirst: boolean): PrintDocument;
}

/** Saves one run at a time, with its progress. */
export interface PdfSaver {
  /** The file appears whole, or not at all. False if it was stopped. */
  together(run: PdfRun, file: string, eventFolder: string): Promise<boolean>;
  /** A file for each part, named after its first person. Resolves to how many were written. */
  apart(run: PdfRun, folder: string, prefix: string): Promise<number>;
  stop(): void;
}

/** Parts of this size, but for the first, which is `skip` shorter. */
export const inParts = (ids: string[], size: number, skip = 0): string[][] => [
  ids.slice(0, size - skip),
  ...chunksOf(ids.slice(size - skip), size),
];

/** The number keeps namesakes apart. The name may hold anything, so only its letters and digits are kept. */
export function pdfNameOf(prefix: string, { id, number, name }: Attendee): string {
  const words = (name ?? '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${[prefix, number ?? id.slice(-8), clipText(words.join('-'), 50)].filter(Boolean).join('-')}.pdf`;
}

export function createPdfSaver(
  toPdf: (document: PrintDocument) => Promise<Buffer>,
  onProgress: (progress: PdfProgress | null) => void,
): PdfSaver {
  let [isRunning, isStopped] = [false, false];

  async function alone<T>(work: () => Promise<T>): Promise<T> {
    if (isRunning) throw new FoyerError('conflict', message('problem.print.busy'));
    [isRunning, isStopped] = [true, false];
    try {
      return await work();
    } finally {
      isRunning = false;
      onProgress(null);
    }
  }

  async function* printed({
    parts,
    find,
    documentFor,
  }: PdfRun): AsyncGenerator<[Buffer, Attendee]> {
    const total = parts.flat().length;
    let done = 0;
    for (const ids of parts) {
      if (isStopped) return;
      onProgress({ done, total });
      const people = ids.flatMap((id) => find(id) ?? []).filter(({ deleted }) => !deleted);
      if (people[0]) yield [await toPdf(documentFor(people, done === 0)), people[0]];
      done += ids.length;
    }
  }

  return {
    together: (run, file, eventFolder) =>
      alone(async () => {
        async function* pdfs(): AsyncGenerator<Buffer> {
          for await (const [pdf] of printed(run)) yield pdf;
        }
        let isSaved = false;
        async function write(draft: string): Promise<void> {
          await writeFile(draft, joinPdfs(pdfs()));
          isSaved = !isStopped;
          if (isSaved) await rename(draft, file);
        }
        await withDraft(file, write, eventFolder);
        return isSaved;
      }),

    apart: (run, folder, prefix) =>
      alone(async () => {
        let count = 0;
        for await (const [pdf, person] of printed(run)) {
          await writeFile(path.join(folder, pdfNameOf(prefix, person)), pdf);
          count++;
        }
        return count;
      }),

    stop() {
      isStopped = true;
    },
  };
}
