import type { ShownChange } from '../storage/replica';
import type { Report } from './pageStore';

const intervalMs = 300;

export interface ReportBuffer {
  add: Report;
  flush(): void;
}

/**
 * Gathers reports during a long catch-up, and passes them on a few times a second: each one redraws the
 * screens.
 */
export function createReportBuffer(report: Report): ReportBuffer {
  const gathered: ShownChange[][] = [];
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (gathered.length > 0) report(gathered.splice(0).flat());
  }

  return {
    flush,
    add(changes) {
      gathered.push(changes);
      timer ??= setTimeout(flush, intervalMs);
    },
  };
}
