import type { ImportLine, ImportProgress, ImportReport } from '#shared/imports/importReport';
import { message } from '#shared/messages/message';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import { FoyerError } from '#shared/protocol/problem';

/** For the hub's routes that answer with lines of progress, and last a report or a problem. */
export async function requestReport(
  http: HubHttp,
  request: HubRequest,
  onProgress: (progress: ImportProgress) => void,
): Promise<ImportReport> {
  const decoder = new TextDecoder();
  let unfinished = '';
  let last: ImportLine | undefined;
  function onData(chunk: Uint8Array): void {
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      last = JSON.parse(line) as ImportLine;
      if ('progress' in last) onProgress(last.progress);
    }
  }
  await http({ ...request, onData });
  if (last && 'report' in last) return last.report;
  if (last && 'problem' in last) throw FoyerError.fromProblem(last.problem);
  throw new FoyerError('unreachable', message('problem.connection.importInterrupted'));
}
