import type { ShownChange } from '../storage/replica';
import type { Report } from './pageStore';

const intervalMs = 300;

/**
 * Each report has the screens drawn again. So the first of some work's reports is passed on at once, and
 * those that follow it a few times a second, or when the work ends.
 */
export async function gatheringReports(
  report: Report,
  work: (report: Report) => Promise<void>,
): Promise<void> {
  let gathered: ShownChange[][] = [];
  let pause: NodeJS.Timeout | undefined;

  function flush(): void {
    const reports = gathered;
    gathered = [];
    pause = reports.length > 0 ? setTimeout(flush, intervalMs) : undefined;
    if (pause) report(reports.flat());
  }

  try {
    await work((changes) => {
      gathered.push(changes);
      if (!pause) flush();
    });
  } finally {
    clearTimeout(pause);
    if (gathered.length > 0) report(gathered.flat());
  }
}
