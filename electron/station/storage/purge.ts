import path from 'node:path';
import type { Log } from '#shared/protocol/log';
import { second } from '#shared/time/clock';
import { restAfter } from '#shared/time/rest';
import { clearLeftovers } from '#electron/database/drafts';
import { truncateJournal, type Sqlite } from '#electron/database/sqlite';
import type { StationStore } from './stationStore';

/** A purge blocks the station, so it waits until nobody has done anything there for this long. */
const quietMs = 2 * second;

/** Removes all traces of deleted data from the station's files. False if it must be done again. */
function purge(db: Sqlite): boolean {
  db.exec(`
    INSERT INTO search (search) VALUES ('optimize');
    INSERT INTO value_search (value_search) VALUES ('optimize');
    DELETE FROM search_words WHERE NOT EXISTS (SELECT 1 FROM search WHERE search MATCH '"' || word || '"');
    VACUUM`);
  clearLeftovers(path.dirname(db.file));
  return truncateJournal(db);
}

/** Purges the station's files after an erasure, in a quiet moment, and at the latest when it stops. */
export function createPurger(
  { db, state }: Pick<StationStore, 'db' | 'state'>,
  log: Log,
): { request(): void; postpone(): void; stop(): void } {
  let timer: NodeJS.Timeout | undefined;
  let restsUntil = 0;

  function purgeIfDue(): void {
    clearTimeout(timer);
    timer = undefined;
    try {
      if (state.get('purgeDue') && purge(db)) state.remove('purgeDue');
    } catch (error) {
      log('erased data was not purged', error);
    }
  }

  function purgeIfRested(): void {
    const started = performance.now();
    if (started < restsUntil) return void timer?.refresh();
    purgeIfDue();
    restsUntil = performance.now() + restAfter(performance.now() - started);
  }

  return {
    request() {
      if (state.get('purgeDue')) timer ??= setTimeout(purgeIfRested, quietMs).unref();
    },
    postpone: () => void timer?.refresh(),
    stop: purgeIfDue,
  };
}
