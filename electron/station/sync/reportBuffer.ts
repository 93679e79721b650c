import type { ShownChange } from '../storage/replica';
import type { Report } from './pageStore';

const intervalMs = 300;

export interface ReportBuffer {
  add: Report;
  flush(): void;
}

/** Each report has the screens drawn again, so those of a long catching-up go a few times a second. */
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
