import type { Log } from '#shared/protocol/log';
import type { Clock } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import type { Write } from './writeQueue';

/** What the hub's jobs and routes are built from. */
export interface HubParts {
  database: HubDatabase;
  clock: Clock;
  log: Log;
}

/** For those that write through the hub's queue. */
export interface WritingParts extends HubParts {
  write: Write;
}
