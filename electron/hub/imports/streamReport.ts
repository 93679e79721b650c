import { PassThrough } from 'node:stream';
import type { ImportLine, ImportProgress, ImportReport } from '#shared/imports/importReport';
import type { Log } from '#shared/protocol/log';
import { problemFor } from '../http/problems';
import { Download } from '../http/route';

/** Answers at once, with lines of JSON: the progress, and last the report or a problem. */
export function streamReport(
  work: (onProgress: (progress: ImportProgress) => void) => Promise<ImportReport>,
  log: Log,
): Download {
  const lines = new PassThrough();
  const send = (line: ImportLine): void => void lines.write(`${JSON.stringify(line)}\n`);
  void work((progress) => send({ progress }))
    .then(
      (report) => send({ report }),
      (error: unknown) => send({ problem: problemFor(error, log) }),
    )
    .finally(() => lines.end());
  return new Download('application/x-ndjson', lines);
}
